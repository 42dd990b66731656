package org.small.lang.answer.read;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.small.lang.logic.kernel.Kernel;
import org.small.lang.logic.reason.Hypotheses;
import org.small.lang.logic.reason.Values;
import org.small.lang.logic.reason.Witness;
import org.small.lang.model.language.Vocabulary;
import org.small.lang.model.term.Node;
import org.small.lang.model.term.Operation;
import org.small.lang.model.term.Sort;
import org.small.lang.model.term.Term;
import org.small.lang.model.term.Unknown;
import org.small.lang.model.text.Span;
import org.small.lang.model.text.Spellings;
import org.small.lang.notation.message.Code;
import org.small.lang.notation.source.Snippet;
import org.small.lang.notation.source.SyntaxErrors;
import org.small.lang.notation.syntax.Grammar;
import org.small.lang.notation.syntax.ItemSplitter;
import org.small.lang.notation.syntax.Meaning;
import org.small.lang.notation.syntax.TermParser;
import org.small.lang.notation.syntax.Token;
import org.small.lang.notation.syntax.Tree;

/** Turns the `assume` lines of an exercise into a kernel. */
final class AssumptionReader {

    private final Section section;
    private final Grammar grammar;
    private final Findings findings;
    private final Map<String, List<Meaning>> arbitrary = new HashMap<>();
    private final List<List<Token>> lines = new ArrayList<>();
    private final Hypotheses hypotheses;
    private boolean contradictory;

    /** Takes what holds already, which the lines add to. */
    AssumptionReader(Section section, Given outer, Findings findings) {
        this.section = section;
        this.grammar = outer.language().grammar();
        this.findings = findings;
        this.hypotheses = new Hypotheses(outer.values());
        arbitrary.putAll(outer.names());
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
            return hypotheses.values();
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
        items.sort(Comparator.comparing(item -> Hypotheses.needsSearch(item.term())));
        items.forEach(item -> assume(item, meanings.getOrDefault(item, item.term())));
        if (!contradictory
                && !items.isEmpty()
                && section.condition().isEmpty()
                && !Witness.exists(hypotheses.values().kernel())) {
            findings.add(items.get(0).span(), Code.UNDECIDED.variant("assumptions"));
        }
        return hypotheses.values();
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
            state(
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
                    && (line.get(i - 1).is("=") || followsArrow(line, i))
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

    private boolean followsArrow(List<Token> line, int position) {
        return IntStream.range(0, position).anyMatch(start -> grammar.arrowEnd(line, start) == position)
                && IntStream.range(0, position).noneMatch(start -> grammar.arrowEnd(line, start) > position);
    }

    private void assume(Tree item, Term term) {
        if (term.has(Term.HOLE)) {
            item.tokens().stream()
                    .filter(token -> token.is("?"))
                    .forEach(hole -> findings.add(hole.span(), Code.HOLE.with()));
        } else if (term.is(Operation.RESTATE) || (Items.judgment(item).isPresent() && term.has(Term.CHOICE))) {
            findings.add(item.span(), Code.UNDECIDED.variant("unusable"));
        } else {
            state(term, item.span());
        }
    }

    /** What cannot be assumed at once still serves a proof, whose cases it rules out. */
    private void state(Term assumption, Span span) {
        boolean first = hypotheses.values().stated().isEmpty();
        Hypotheses.Use use = hypotheses.assume(assumption);
        if (use == Hypotheses.Use.KEPT
                && section.proofs().isEmpty()
                && section.condition().isEmpty()
                && !section.isOfSheet()) {
            findings.add(span, Code.UNDECIDED.variant("unusable"));
        } else if (use == Hypotheses.Use.CONTRADICTORY) {
            boolean alone = first
                    || Hypotheses.adding(
                                    new Values(
                                            Kernel.of(
                                                    hypotheses.values().kernel().language()),
                                            List.of()),
                                    List.of(assumption))
                            .isEmpty();
            findings.add(
                    span,
                    section.condition().isPresent() && !alone
                            ? Code.CONTRADICTORY_ASSUMPTIONS.variant("case", findings.quote(span))
                            : alone
                                    ? Code.CONTRADICTORY_ASSUMPTIONS.variant("alone", findings.quote(span))
                                    : Code.CONTRADICTORY_ASSUMPTIONS.with(findings.quote(span)));
            contradictory = true;
        }
    }
}
