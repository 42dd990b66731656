package org.small.lang.oracle;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.small.lang.oracle.Term.Name;
import org.small.lang.oracle.Term.Node;

/** Finds all the results of a question without arbitrary values, as the least fixed point of the rules. */
final class Interpreter {
    private static final int MOST_STEPS = 600;
    private static final int MOST_REMEMBERED = 50_000;

    private final Language language;
    private final Evaluator evaluator;
    private final Map<Term, Set<Term>> settled = new HashMap<>();
    private final Set<Term> givenUp = new HashSet<>();
    private final Set<Term> underWay = new HashSet<>();

    Interpreter(Language language) {
        this.language = language;
        this.evaluator = new Evaluator(language, this);
    }

    Language language() {
        return language;
    }

    Evaluator evaluator() {
        return evaluator;
    }

    Set<Term> results(Term question) {
        if (settled.size() > MOST_REMEMBERED) {
            settled.clear();
        }
        // Only a premise that says "no result" asks again from here, and a circle through one has no meaning.
        if (givenUp.contains(question) || !underWay.add(question)) {
            throw new Undecided();
        }
        try {
            return new FixedPoint().reach(question);
        } catch (Undecided undecided) {
            givenUp.add(question);
            throw undecided;
        } finally {
            underWay.remove(question);
        }
    }

    /** Whether a value fits a pattern. It adds to the values of the pattern's names. */
    static boolean match(Term pattern, Term value, Map<Name, Term> values) {
        if (pattern instanceof Name name) {
            return name.sort().has(value)
                    && values.computeIfAbsent(name, it -> value).equals(value);
        } else if (pattern instanceof Node node) {
            return value.is(node.form())
                    && IntStream.range(0, node.parts().size())
                            .allMatch(i -> match(node.part(i), value.part(i), values));
        }
        return pattern.equals(value);
    }

    /** The name that a condition gives a value to, if it is `question → name` or `term = name` and the name is new. */
    static Optional<Name> introduced(Term condition, Set<Name> known) {
        return (condition.is(Operator.YIELDS) || condition.is(Operator.EQUAL))
                        && condition.part(1) instanceof Name name
                        && !known.contains(name)
                        && !condition.part(0).names().contains(name)
                ? Optional.of(name)
                : Optional.empty();
    }

    /** The ways to make one condition true, which may give a value to the name that it introduces. */
    List<Map<Name, Term>> satisfy(Term condition, Map<Name, Term> values) {
        return satisfy(condition, values, this::results);
    }

    private List<Map<Name, Term>> satisfy(Term condition, Map<Name, Term> values, Function<Term, Set<Term>> results) {
        Optional<Name> name = introduced(condition, values.keySet());
        if (name.isEmpty() && !condition.is(Operator.YIELDS)) {
            return evaluator.isTrue(condition, values) ? List.of(values) : List.of();
        }
        Term left = evaluator.value(condition.part(0), values);
        Set<Term> found = condition.is(Operator.YIELDS) ? results.apply(left) : Set.of(left);
        if (name.isEmpty()) {
            return found.contains(evaluator.value(condition.part(1), values)) ? List.of(values) : List.of();
        }
        return found.stream()
                .filter(name.get().sort()::has)
                .map(result -> with(values, name.get(), result))
                .toList();
    }

    static Map<Name, Term> with(Map<Name, Term> values, Name name, Term value) {
        Map<Name, Term> more = new LinkedHashMap<>(values);
        more.put(name, value);
        return more;
    }

    /** Applies the rules round after round, from no results at all, until a round adds none. */
    private final class FixedPoint {
        private final Map<Term, Set<Term>> known = new HashMap<>();
        private final Set<Term> askedThisRound = new HashSet<>();
        private boolean grew;
        private int steps;

        Set<Term> reach(Term question) {
            Set<Term> results;
            do {
                grew = false;
                askedThisRound.clear();
                results = soFar(question);
            } while (grew);
            settled.putAll(known);
            return results;
        }

        private Set<Term> soFar(Term question) {
            Set<Term> all = settled.get(question);
            if (all != null) {
                return all;
            }
            Set<Term> results = known.computeIfAbsent(question, it -> new LinkedHashSet<>());
            if (askedThisRound.add(question)) {
                language.rules().forEach(rule -> apply(rule, question, results));
            }
            return results;
        }

        private void apply(Rule rule, Term question, Set<Term> results) {
            Map<Name, Term> entered = new HashMap<>();
            if (!match(rule.head(), question, entered)) {
                return;
            }
            List<Map<Name, Term>> ways = List.of(entered);
            for (Term premise : rule.premises()) {
                List<Map<Name, Term>> longer = new ArrayList<>();
                for (Map<Name, Term> way : ways) {
                    if (++steps > MOST_STEPS) {
                        throw new Undecided();
                    }
                    longer.addAll(satisfy(premise, way, this::soFar));
                }
                ways = longer;
            }
            for (Map<Name, Term> way : ways) {
                Term result = evaluator.value(rule.result(), way);
                grew |= Printer.arrow(question).result().has(result) && results.add(result);
            }
        }
    }
}
