package org.small.lang.logic.reason;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.small.lang.logic.kernel.Theorem;
import org.small.lang.model.term.BuiltIn;
import org.small.lang.model.term.Operation;
import org.small.lang.model.term.Sort;
import org.small.lang.model.term.Term;
import org.small.lang.model.term.Terms;
import org.small.lang.model.term.Unknown;

/** The cases in each of which the rules settle both sides of an equivalence. It only proposes. */
public final class CasePlan {
    /** There is a derivation for each side that ends. */
    public record Planned(List<Term> conditions, List<Optional<Theorem>> endings) {
        /** Takes the conditions of other cases. */
        public boolean isCoveredBy(List<List<Term>> cases, Thesis thesis, Values given) {
            return Hypotheses.adding(given, conditions)
                    .map(here -> new Coverage(here, thesis.sides(), cases).isComplete())
                    .orElse(true);
        }

        boolean isStuck() {
            return endings.stream().allMatch(Optional::isEmpty);
        }
    }

    /** Tidying takes cubic time. */
    private static final int MOST_TIDIED = 32;

    private final Values given;
    private final Thesis.Equivalence thesis;

    private CasePlan(Values given, Thesis.Equivalence thesis) {
        this.given = given;
        this.thesis = thesis;
    }

    /** Takes names, and other cases, whose names it avoids. Nothing, if some side stays open however it is split. */
    public static Optional<List<Planned>> of(
            Thesis.Equivalence thesis, Values given, Set<String> taken, List<List<Term>> others) {
        List<Term> about = Stream.of(
                        thesis.sides().stream(),
                        taken.stream().<Term>map(name -> new Unknown(name, Sort.ANY)),
                        others.stream().flatMap(List::stream))
                .flatMap(Function.identity())
                .toList();
        List<Splitter.Situation> situations = situations(thesis, given, about);
        return Splitter.allHold(situations)
                ? Optional.of(new CasePlan(given, thesis).tidied(situations))
                : Optional.empty();
    }

    static List<Splitter.Situation> situations(Thesis.Equivalence thesis, Values given, List<Term> about) {
        return Splitter.explore(
                given,
                about,
                values -> thesis.questions().stream()
                        .allMatch(side -> values.results(side).size() <= 1));
    }

    private List<Planned> tidied(List<Splitter.Situation> situations) {
        List<Planned> all = situations.stream()
                .map(it -> new Planned(
                        plain(it),
                        thesis.questions().stream()
                                .map(side -> it.values().results(side).stream().findFirst())
                                .toList()))
                .sorted(Comparator.comparing(Planned::isStuck))
                .toList();
        if (all.size() > MOST_TIDIED) {
            return all;
        }
        List<Planned> fewer =
                new ArrayList<>(all.stream().map(this::shortened).distinct().toList());
        for (Planned planned : fewer.stream().filter(Planned::isStuck).toList()) {
            if (cover(fewer.stream().filter(other -> !other.equals(planned)).toList())) {
                fewer.remove(planned);
            }
        }
        return cover(fewer) ? fewer : all;
    }

    private boolean cover(List<Planned> cases) {
        return new Coverage(
                        given,
                        thesis.sides(),
                        cases.stream().map(Planned::conditions).toList())
                .isComplete();
    }

    /** A result that a later split has fixed is written in at once. */
    private List<Term> plain(Splitter.Situation situation) {
        Map<Term, Term> fixed = new HashMap<>();
        Set<Term> outer = Terms.unknowns(
                Stream.concat(thesis.sides().stream(), given.stated().stream()).toList());
        Terms.unknowns(situation.conditions().stream()
                        .filter(it -> it.is(Operation.JUDGE))
                        .toList())
                .stream()
                .filter(it -> !outer.contains(it))
                .forEach(it -> situation
                        .values()
                        .quietly(it)
                        .filter(Term::isConcrete)
                        .ifPresent(value -> fixed.put(it, value)));
        return situation.conditions().stream()
                .map(it -> Terms.substitute(it, fixed))
                .filter(it -> it.has(Term.UNKNOWN))
                .toList();
    }

    /** Drops each condition that the others imply, or that both sides are stuck without. */
    private Planned shortened(Planned planned) {
        List<Term> kept = planned.conditions();
        for (Term condition : planned.conditions()) {
            List<Term> rest = kept.stream().filter(it -> !it.equals(condition)).toList();
            boolean spare = Hypotheses.adding(given, rest)
                    .filter(values -> planned.isStuck()
                            ? Splitter.always(
                                    values,
                                    thesis.sides(),
                                    it -> thesis.questions().stream()
                                            .allMatch(side -> it.results(side).isEmpty()))
                            : values.quietly(condition)
                                    .filter(it -> it.equals(BuiltIn.TRUE) || values.isAssumed(it))
                                    .isPresent())
                    .isPresent();
            kept = spare ? rest : kept;
        }
        return new Planned(kept, planned.endings());
    }
}
