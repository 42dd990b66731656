package org.small.lang.tutor.assist;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.small.lang.logic.kernel.Evaluator;
import org.small.lang.logic.kernel.Theorem;
import org.small.lang.logic.reason.CasePlan;
import org.small.lang.logic.reason.Examples;
import org.small.lang.logic.reason.Splitter;
import org.small.lang.logic.reason.Thesis;
import org.small.lang.logic.reason.Values;
import org.small.lang.model.language.Language;
import org.small.lang.model.term.BuiltIn;
import org.small.lang.model.term.Form;
import org.small.lang.model.term.Node;
import org.small.lang.model.term.Operation;
import org.small.lang.model.term.Sort;
import org.small.lang.model.term.Term;
import org.small.lang.model.term.Terms;
import org.small.lang.model.term.Unknown;
import org.small.lang.notation.syntax.Printer;
import org.small.lang.notation.wording.ConditionText;

/** Writes what follows a `prove` line, whole or in outline. */
public final class ProofWriter {
    /** How much to give away. */
    public enum Detail {
        CASES,
        GOALS,
        DERIVATIONS
    }

    private final Language language;
    private final DerivationWriter.Style style;
    private final Map<Term, String> names;
    private final Set<String> taken;
    private final Printer printer;

    /** Takes the names that are defined already, and the words that are taken. */
    public ProofWriter(Language language, DerivationWriter.Style style, Map<Term, String> names, Set<String> taken) {
        this.language = language;
        this.style = style;
        this.names = names;
        this.taken = taken;
        this.printer = new Printer(language.vocabulary(), style.spelling(), names);
    }

    public String cases(Thesis.Equivalence thesis, List<CasePlan.Planned> cases, Detail detail) {
        return cases.stream()
                .map(planned -> heading(planned.conditions(), detail)
                        + switch (detail) {
                            case CASES -> "";
                            case GOALS -> goals(thesis.questions());
                            case DERIVATIONS ->
                                derivations(thesis.questions(), planned.endings(), planned.conditions());
                        })
                .collect(Collectors.joining(detail == Detail.CASES ? "" : "\n"));
    }

    private String heading(List<Term> conditions, Detail detail) {
        return conditions.isEmpty()
                ? ""
                : "case " + ConditionText.text(conditions, language, printer::print)
                        + (detail == Detail.CASES ? ":\n" : ":\n\n");
    }

    String goals(List<Node> questions) {
        return questions.stream().distinct().map(it -> printer.print(it) + "\n").collect(Collectors.joining("\n"));
    }

    private String derivations(List<Node> questions, List<Optional<Theorem>> endings, List<Term> conditions) {
        Set<String> reserved = new HashSet<>(taken);
        Terms.unknowns(Stream.concat(questions.stream(), conditions.stream()).toList())
                .forEach(it -> reserved.add(((Unknown) it).name()));
        List<Theorem> derived = endings.stream()
                .flatMap(Optional::stream)
                .filter(it -> it.lastStep().isPresent())
                .distinct()
                .toList();
        Stream<String> stuck = IntStream.range(0, questions.size())
                .filter(i -> endings.get(i).isEmpty())
                .mapToObj(questions::get)
                .distinct()
                .map(it -> printer.print(language.judgment(it).stuckClaim(it).orElseThrow()) + "\n");
        return Stream.concat(
                        stuck,
                        derived.isEmpty()
                                ? Stream.empty()
                                : Stream.of(
                                        new DerivationWriter(derived, language, style, names, reserved).writeApart()))
                .collect(Collectors.joining("\n"));
    }

    /** A `let` for each arbitrary part. */
    public String values(Examples.Example example) {
        return example.values().entrySet().stream()
                .map(it -> "let " + printer.print(it.getKey()) + " = " + printer.define(it.getValue()) + "\n")
                .collect(Collectors.joining());
    }

    /** Both sides from the example's values, which have the names of the arbitrary ones. */
    public String runs(Thesis.Equivalence thesis, Examples.Example example) {
        Map<Term, String> more = new LinkedHashMap<>(names);
        example.values().forEach((arbitrary, value) -> more.put(value, ((Unknown) arbitrary).name()));
        List<Node> questions = thesis.with(example.values()).questions().stream()
                .map(it -> (Node) example.plain().work(it))
                .toList();
        return new ProofWriter(language, style, more, taken)
                .derivations(
                        questions,
                        questions.stream()
                                .map(it -> example.plain().results(it).stream().findFirst())
                                .toList(),
                        List.copyOf(example.values().keySet()));
    }

    /** Each side as a table; or, where it is arbitrary, at an arbitrary name. */
    public String equality(Thesis.Equality thesis, Values given, Detail detail) {
        Set<Term> arbitrary = Terms.unknowns(thesis.sides());
        Optional<Form> lookup = thesis.sides().stream()
                .filter(it -> it.is(Operation.UPDATE) && !arbitrary.isEmpty())
                .findFirst()
                .flatMap(it -> language.vocabulary().lookup(((Node) it).form().sort()));
        if (lookup.isEmpty()) {
            return equations(thesis.sides(), given, detail);
        }
        Sort sort = lookup.get().parameter(1);
        Unknown key = Stream.iterate("w", name -> name + "'")
                .map(name -> new Unknown(name, sort))
                .filter(it -> !arbitrary.contains(it) && !taken.contains(it.name()))
                .findFirst()
                .orElseThrow();
        List<Term> sides = thesis.sides().stream()
                .<Term>map(side -> Node.of(lookup.get(), side, key))
                .toList();
        return "assume " + key.name() + " " + style.spelling().symbol("∈") + " "
                + style.spelling().symbol(sort.name()) + "\n\n"
                + Splitter.explore(
                                given, sides, values -> sides.stream().allMatch(side -> isWorkedOut(values.work(side))))
                        .stream()
                        .map(it -> heading(it.conditions(), detail) + equations(sides, it.values(), detail))
                        .collect(Collectors.joining(detail == Detail.CASES ? "" : "\n"));
    }

    private static boolean isWorkedOut(Term value) {
        return !(value instanceof Node lookup
                        && lookup.is(Operation.LOOKUP)
                        && !(lookup.argument(0) instanceof Unknown))
                || Evaluator.holds(Node.of(BuiltIn.EQUAL, value, BuiltIn.BOTTOM));
    }

    private String equations(List<Term> sides, Values values, Detail detail) {
        Printer plain = new Printer(language.vocabulary(), style.spelling());
        return sides.stream()
                .filter(it -> detail != Detail.CASES)
                .map(side -> printer.print(side) + " = "
                        + (detail == Detail.GOALS ? "?" : plain.print(values.work(side))) + "\n")
                .collect(Collectors.joining());
    }
}
