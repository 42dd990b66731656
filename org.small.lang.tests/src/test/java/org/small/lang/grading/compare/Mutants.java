package org.small.lang.grading.compare;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.small.lang.Fixtures;
import org.small.lang.logic.search.Samples;
import org.small.lang.model.language.Language;
import org.small.lang.model.language.Rule;
import org.small.lang.model.term.BuiltIn;
import org.small.lang.model.term.Form;
import org.small.lang.model.term.Ident;
import org.small.lang.model.term.Node;
import org.small.lang.model.term.Num;
import org.small.lang.model.term.Sort;
import org.small.lang.model.term.Term;
import org.small.lang.model.term.Terms;
import org.small.lang.model.term.Variable;
import org.small.lang.model.text.Source;
import org.small.lang.model.text.Span;
import org.small.lang.notation.source.Document;
import org.small.lang.notation.source.Snippet;
import org.small.lang.notation.syntax.Printer;
import org.small.lang.notation.syntax.Spelling;
import org.small.lang.rules.load.LoadedLanguage;

/**
 * The rules that differ from one by a single slip: a premise dropped, one use of a variable swapped for another, a
 * constant or an operator changed, or a result replaced. Each is printed and read again, as a student's would be, and
 * those that do not load are left out.
 */
final class Mutants {
    private static final String BAR = "  /  ";
    private static final Map<Form, Form> OTHER_OPERATOR = Map.of(
            BuiltIn.ADD, BuiltIn.MULTIPLY,
            BuiltIn.MULTIPLY, BuiltIn.ADD,
            BuiltIn.DIVIDE, BuiltIn.MODULO,
            BuiltIn.MODULO, BuiltIn.DIVIDE,
            BuiltIn.LESS, BuiltIn.AT_MOST,
            BuiltIn.AT_MOST, BuiltIn.LESS,
            BuiltIn.GREATER, BuiltIn.AT_LEAST,
            BuiltIn.AT_LEAST, BuiltIn.GREATER,
            BuiltIn.AND, BuiltIn.OR,
            BuiltIn.OR, BuiltIn.AND);

    private final LoadedLanguage loaded;
    private final Language language;
    private final Rule rule;
    private final Set<Term> variables = new LinkedHashSet<>();

    Mutants(LoadedLanguage loaded, Rule rule) {
        this.loaded = loaded;
        this.language = loaded.language();
        this.rule = rule;
        variables.addAll(Terms.variables(rule.conclusion()));
        rule.premises().forEach(premise -> variables.addAll(Terms.variables(premise)));
    }

    List<Rule> all() {
        Set<Rule> mutants = new LinkedHashSet<>();
        for (int i = 0; i < rule.premises().size(); i++) {
            List<Node> fewer = new ArrayList<>(rule.premises());
            Node premise = fewer.remove(i);
            read(fewer, rule.conclusion()).ifPresent(mutants::add);
            for (Term changed : slips(premise)) {
                List<Node> premises = new ArrayList<>(rule.premises());
                premises.set(i, (Node) changed);
                read(premises, rule.conclusion()).ifPresent(mutants::add);
            }
        }
        for (int output : language.judgment(rule.conclusion()).outputs()) {
            for (Term result : results(output)) {
                read(rule.premises(), rule.conclusion().with(output, result)).ifPresent(mutants::add);
            }
        }
        mutants.remove(rule);
        return List.copyOf(mutants);
    }

    private List<Term> results(int output) {
        Sort sort = rule.conclusion().form().parameter(output);
        List<Term> results = slips(rule.conclusion().argument(output));
        variables.stream()
                .filter(it -> language.signature().includes(sort, ((Variable) it).sort()))
                .forEach(results::add);
        new Samples(language.vocabulary()).of(sort).ifPresent(results::add);
        return results;
    }

    private List<Term> slips(Term term) {
        List<Term> slips = new ArrayList<>();
        if (term instanceof Variable variable) {
            variables.stream()
                    .filter(it -> !it.equals(variable) && ((Variable) it).sort().equals(variable.sort()))
                    .forEach(slips::add);
        } else if (term instanceof Num number) {
            slips.add(Num.of(number.value().longValue() + 1));
        } else if (term.equals(BuiltIn.TRUE) || term.equals(BuiltIn.FALSE)) {
            slips.add(BuiltIn.truth(term.equals(BuiltIn.FALSE)));
        } else if (term instanceof Node node) {
            if (OTHER_OPERATOR.containsKey(node.form())) {
                slips.add(new Node(OTHER_OPERATOR.get(node.form()), node.arguments()));
            }
            for (int i = 0; i < node.arity(); i++) {
                for (Term part : slips(node.argument(i))) {
                    slips.add(node.with(i, part));
                }
            }
        }
        return slips;
    }

    private Optional<Rule> read(List<Node> premises, Node conclusion) {
        return read(text(premises), text(List.of(conclusion)));
    }

    /** The rule with a piece of its printed text replaced, if it has that piece. */
    Optional<Rule> edited(String piece, String replacement) {
        String[] halves = text(rule).replace(piece, replacement).split(BAR);
        return text(rule).contains(piece) ? read(halves[0], halves[1]) : Optional.empty();
    }

    private Optional<Rule> read(String above, String below) {
        String text = above + "\n" + below;
        Document document = Document.of(new Source("mutant", text), Fixtures.WORK);
        return loaded.version(
                rule,
                Optional.of(new Snippet(document, new Span(0, above.length()))).filter(it -> !above.isEmpty()),
                new Snippet(document, new Span(above.length() + 1, text.length())),
                new ArrayList<>());
    }

    private String text(List<Node> parts) {
        Printer printer = new Printer(language.vocabulary(), Spelling.PRINTED);
        return parts.stream().map(it -> printer.print(quoted(it))).collect(Collectors.joining("    "));
    }

    /** In a rule, a word without quotation marks is a variable. */
    private static Term quoted(Term term) {
        return term instanceof Ident word
                ? new Variable('"' + word.name() + '"', Sort.IDE)
                : Terms.map(term, Mutants::quoted);
    }

    String text(Rule version) {
        return text(version.premises()) + BAR + text(List.of(version.conclusion()));
    }
}
