package org.small.lang.read;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.small.lang.kernel.Kernel;
import org.small.lang.kernel.NoValue;
import org.small.lang.language.Judgment;
import org.small.lang.language.Vocabulary;
import org.small.lang.load.LoadedLanguage;
import org.small.lang.message.Code;
import org.small.lang.search.Answer;
import org.small.lang.source.Snippet;
import org.small.lang.source.SyntaxErrors;
import org.small.lang.syntax.Grammar;
import org.small.lang.syntax.ItemSplitter;
import org.small.lang.syntax.Meaning;
import org.small.lang.syntax.TermParser;
import org.small.lang.syntax.Token;
import org.small.lang.syntax.Tree;
import org.small.lang.term.BuiltIn;
import org.small.lang.term.Node;
import org.small.lang.term.Operation;
import org.small.lang.term.Sort;
import org.small.lang.term.Term;
import org.small.lang.term.Unknown;
import org.small.lang.text.Span;
import org.small.lang.text.Spellings;

/** Turns the `assume` lines of an exercise into a kernel. */
final class AssumptionReader {
    private static final int MOST_CONSEQUENCES = 200;

    private final Section section;
    private final Grammar grammar;
    private final Findings findings;
    private final Map<String, List<Meaning>> arbitrary = new HashMap<>();
    private final List<List<Token>> lines = new ArrayList<>();
    private final List<Node> stuck = new ArrayList<>();
    private Kernel kernel;
    private boolean contradictory;

    AssumptionReader(Section section, LoadedLanguage language, Findings findings) {
        this.section = section;
        this.grammar = language.grammar();
        this.findings = findings;
        this.kernel = Kernel.of(language.language());
        Set<String> defined = section.assumptions().isEmpty()
                ? Set.of()
                : new Lets(section, grammar, Map.of(), Optional.empty(), findings).names();
        for (Snippet formulas : section.assumptions()) {
            lines.add(withoutDeclarations(formulas.tokens(grammar.tokenizer()), defined));
        }
        lines.forEach(line -> declareImplicitly(line, defined));
    }

    /** The names that `assume E ∈ Exp` made arbitrary. */
    Map<String, List<Meaning>> arbitrary() {
        return arbitrary;
    }

    Stream<String> words() {
        return lines.stream().flatMap(List::stream).filter(Token::isWord).map(Token::key);
    }

    Values read() {
        if (lines.isEmpty()) {
            return new Values(kernel, stuck);
        }
        Lets names = new Lets(section, grammar, arbitrary, Optional.empty(), findings);
        List<Tree> items = new ArrayList<>();
        for (List<Token> line : lines) {
            for (ItemSplitter.Item item : ItemSplitter.split(new TermParser(grammar, names, line))) {
                if (item instanceof ItemSplitter.Unparsed unparsed) {
                    findings.add(
                            new SyntaxErrors(findings.document(), grammar.vocabulary()).describe(unparsed.error()));
                } else {
                    items.add(((ItemSplitter.Parsed) item).tree());
                }
            }
        }
        Map<Tree, Term> meanings = distributed(items);
        // A search makes use of the plain formulas, so those go first.
        items.sort(Comparator.comparing(
                item -> item.term().has(Term.SHORTHAND) || Items.judgment(item).isPresent()));
        items.forEach(item -> assume(item, meanings.getOrDefault(item, item.term())));
        if (!contradictory && !items.isEmpty() && !Witness.exists(kernel)) {
            findings.add(items.get(0).span(), Code.UNDECIDED.variant("assumptions"));
        }
        return values();
    }

    private Values values() {
        Values plain = new Values(kernel, List.of());
        return new Values(
                kernel,
                stuck.stream()
                        .flatMap(it -> plain.quietly(it).stream())
                        .map(Node.class::cast)
                        .toList());
    }

    /** Takes `E ∈ Exp` and `C1, C2 ∈ Com` out of a line. */
    private List<Token> withoutDeclarations(List<Token> tokens, Set<String> defined) {

        List<Token> rest = new ArrayList<>();
        for (int at = 0; at < tokens.size(); ) {
            boolean startsItem = tokens.get(at).depth() == 0
                    && (at == 0 || tokens.get(at - 1).is(",") || tokens.get(at).gap() == Token.Gap.LINE);
            int last = at;
            while (startsItem
                    && last + 2 < tokens.size()
                    && tokens.get(last).isWord()
                    && tokens.get(last + 1).is(",")) {
                last += 2;
            }
            Optional<Sort> sort = startsItem
                            && last + 2 < tokens.size()
                            && tokens.get(last).isWord()
                            && !defined.contains(tokens.get(last).key())
                            && (tokens.get(last + 1).is("∈")
                                    || tokens.get(last + 1).is("in"))
                    ? sortNamed(tokens.get(last + 2))
                    : Optional.empty();
            if (sort.isEmpty()) {
                rest.add(tokens.get(at++));
                continue;
            }
            for (; at <= last; at += 2) {
                declare(tokens.get(at), sort.get());
            }
            at = last + 3;
        }
        return rest;
    }

    private Optional<Sort> sortNamed(Token token) {
        return grammar.vocabulary().signature().sorts().stream()
                .filter(Sort::isNameable)
                .filter(sort -> Spellings.alternatives(sort.name()).contains(token.text()))
                .reduce((builtIn, own) -> own);
    }

    private void declare(Token name, Sort sort) {
        List<Meaning> earlier =
                arbitrary.putIfAbsent(name.key(), List.of(grammar.meaning(new Unknown(name.key(), sort), sort)));
        if (earlier != null) {
            add(
                    Node.of(
                            grammar.vocabulary().signature().member(sort),
                            earlier.get(0).term()),
                    name.span());
        }
    }

    /** In `σ(x), σ(y) ∈ ℕ` the test is of both. */
    private static Map<Tree, Term> distributed(List<Tree> items) {
        Map<Tree, Term> meanings = new HashMap<>();
        for (int i = items.size() - 2; i >= 0; i--) {
            Term next = meanings.getOrDefault(items.get(i + 1), items.get(i + 1).term());
            if (items.get(i).term().is(Operation.LOOKUP)
                    && next instanceof Node test
                    && !test.is(Operation.LOOKUP)
                    && test.arity() > 0
                    && test.argument(0).is(Operation.LOOKUP)
                    && !test.is(Operation.NOT)) {
                meanings.put(items.get(i), test.with(0, items.get(i).term()));
            }
        }
        return meanings;
    }

    /** In `σ(x) = n`, a word that the rules use for numbers or other values is an arbitrary one. */
    private void declareImplicitly(List<Token> line, Set<String> defined) {
        Vocabulary vocabulary = grammar.vocabulary();
        for (int i = 2; i < line.size(); i++) {
            Token word = line.get(i);
            if (word.isWord()
                    && word.depth() == 0
                    && line.get(i - 1).is("=")
                    && !defined.contains(word.key())
                    && !arbitrary.containsKey(word.key())) {
                vocabulary
                        .sortOfVariable(word.key())
                        .filter(sort -> !sort.equals(Sort.IDE)
                                && !vocabulary.signature().isSyntax(sort)
                                && vocabulary.signature().shape(sort).isEmpty())
                        .ifPresent(sort -> declare(word, sort));
            }
        }
    }

    private void assume(Tree item, Term term) {
        if (term.has(Term.HOLE)) {
            item.tokens().stream()
                    .filter(token -> token.is("?"))
                    .forEach(hole -> findings.add(hole.span(), Code.HOLE.with()));
        } else if (term.is(Operation.RESTATE)) {
            findings.add(item.span(), Code.UNDECIDED.variant("unusable"));
        } else if (Items.judgment(item).isPresent() && !term.has(Term.CHOICE | Term.SHORTHAND)) {
            Optional<Node> equation = term.is(Operation.JUDGE)
                    ? kernel.language().judgment((Node) term).abbreviate((Node) term)
                    : Optional.empty();
            if (equation.isEmpty() || !assumeThroughSearch(equation.get(), item.span())) {
                assumeJudgment((Node) term, item.span());
            }
        } else if (!term.has(Term.SHORTHAND | Term.CHOICE)) {
            add(term, item.span());
        } else if (Items.judgment(item).isPresent() || !assumeThroughSearch(term, item.span())) {
            Optional<Term> judgment = Items.shorthand(item)
                    .filter(it -> Items.sides(item).size() == 2)
                    .map(it -> Items.expand(
                            grammar.vocabulary(),
                            it.term(),
                            Items.sidesBeside(item, it).get(0).term()))
                    .filter(it -> !it.has(Term.CHOICE | Term.SHORTHAND));
            judgment.ifPresentOrElse(
                    it -> assumeJudgment((Node) it, item.span()),
                    () -> findings.add(item.span(), Code.UNDECIDED.variant("unusable")));
        }
    }

    /**
     * Reads 𝓔⟦x > 2⟧σ = tt as σ(x) ∈ ℕ and σ(x) > 2. Each condition that the search meets is assumed, if the
     * formula would be false without it. Gives false where that does not get to the end.
     */
    private boolean assumeThroughSearch(Term formula, Span span) {
        for (int round = 0; round < MOST_CONSEQUENCES && !contradictory; round++) {
            try {
                Term answer = values().work(formula);
                if (!answer.has(Term.CHOICE)) {
                    add(answer, span);
                }
                return !answer.has(Term.CHOICE);
            } catch (Values.Unsettled unsettled) {
                return false;
            } catch (NoValue none) {
                if (!none.isCertain() && !isNeeded(none.term(), formula)) {
                    return false;
                }
                add(none.isCertain() ? BuiltIn.FALSE : none.term(), span);
            }
        }
        return contradictory;
    }

    private boolean isNeeded(Term condition, Term formula) {
        if (condition.has(Term.VARIABLE) || !kernel.evaluator().isIn(condition, Sort.BOOL)) {
            return false;
        }
        try {
            return kernel.assuming(List.of(Node.of(BuiltIn.NOT, condition)))
                    .map(without -> new Values(without, List.of()).work(formula).equals(BuiltIn.FALSE))
                    .orElse(true);
        } catch (NoValue none) {
            return none.isCertain();
        } catch (Values.Unsettled unsettled) {
            return false;
        }
    }

    private void assumeJudgment(Node claim, Span span) {
        Values values = values();
        Judgment judgment = kernel.language().judgment(claim);
        Optional<Node> worked = values.quietly(claim).map(Node.class::cast);
        Optional<Node> question =
                worked.map(it -> it.is(Operation.STUCK) ? judgment.questionOf(it) : judgment.question(it));
        Optional<Answer> answer = question.map(values.search()::solve);
        if (answer.isEmpty()) {
            findings.add(span, Code.UNDECIDED.variant("unusable"));
        } else if (claim.is(Operation.STUCK)) {
            add(BuiltIn.truth(answer.get().theorems().isEmpty()), span);
            stuck.add(question.get());
        } else {
            boolean refuted = answer.get().doubt().isEmpty()
                    && answer.get().theorems().stream()
                            .allMatch(it -> kernel.evaluator()
                                    .equal(it.judgment(), worked.get())
                                    .equals(BuiltIn.FALSE));
            add(refuted ? BuiltIn.FALSE : claim, span);
        }
    }

    private void add(Term assumption, Span span) {
        Node formula = assumption instanceof Node node ? node : Node.of(BuiltIn.EQUAL, assumption, BuiltIn.TRUE);
        Optional<Kernel> narrowed = kernel.assuming(List.of(formula));
        if (narrowed.isEmpty()) {
            boolean alone =
                    Kernel.of(kernel.language()).assuming(List.of(formula)).isEmpty() && !formula.isConcrete();
            findings.add(
                    span,
                    alone || kernel.assumptions().isEmpty()
                            ? Code.CONTRADICTORY_ASSUMPTIONS.variant("alone", findings.quote(span))
                            : Code.CONTRADICTORY_ASSUMPTIONS.with(findings.quote(span)));
            contradictory = true;
        }
        kernel = narrowed.orElse(kernel);
    }
}
