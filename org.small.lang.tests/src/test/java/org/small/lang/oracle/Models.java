package org.small.lang.oracle;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.small.lang.oracle.Term.Name;

/** Searches the models of some conditions: the values of their names, in a range, that make all of them true. */
final class Models {
    private static final int MOST_STEPS = 20_000;

    private final Interpreter interpreter;
    private final Function<Sort, List<Term>> range;
    private boolean leftSomeOut;
    private int steps;

    private Models(Interpreter interpreter, Function<Sort, List<Term>> range) {
        this.interpreter = interpreter;
        this.range = range;
    }

    static Models in(Range range, Interpreter interpreter) {
        return new Models(interpreter, sort -> range.of(sort, interpreter.language()));
    }

    /** Those of the narrow range, in a random order. */
    static Models drawn(Dice dice, Interpreter interpreter) {
        return new Models(interpreter, sort -> dice.shuffled(Range.NARROW.of(sort, interpreter.language())));
    }

    /** The first model that is wanted. It also has values for the names of the terms that it is about. */
    Optional<Map<Name, Term>> find(List<Term> conditions, List<Term> about, Predicate<Map<Name, Term>> wanted) {
        List<Term> declarations = new ArrayList<>();
        about.forEach(term ->
                term.names().forEach(name -> declarations.add(name.sort().of(name))));
        steps = 0;
        return extend(Map.of(), Lists.join(conditions, declarations), wanted);
    }

    /** Whether values that are not yet given can make the conditions true. What is undecided counts as yes. */
    boolean mayExtend(Map<Name, Term> values, List<Term> conditions) {
        leftSomeOut = false;
        steps = 0;
        return extend(values, conditions, model -> true).isPresent() || leftSomeOut;
    }

    /** Whether a search met values of which the oracle cannot tell. */
    boolean leftSomeOut() {
        return leftSomeOut;
    }

    private Optional<Map<Name, Term>> extend(
            Map<Name, Term> values, List<Term> conditions, Predicate<Map<Name, Term>> wanted) {
        if (++steps > MOST_STEPS) {
            leftSomeOut = true;
            return Optional.empty();
        }
        try {
            if (conditions.isEmpty()) {
                return Optional.of(values).filter(wanted);
            }
            Term next = conditions.get(0);
            List<Name> open = new ArrayList<>(next.names());
            open.removeAll(values.keySet());
            Interpreter.introduced(next, values.keySet()).ifPresent(open::remove);
            if (open.isEmpty()) {
                List<Term> rest = conditions.subList(1, conditions.size());
                return first(interpreter.satisfy(next, values), more -> extend(more, rest, wanted));
            }
            Name name = open.get(0);
            return first(
                    range.apply(name.sort()),
                    value -> extend(Interpreter.with(values, name, value), conditions, wanted));
        } catch (Undecided undecided) {
            leftSomeOut = true;
            return Optional.empty();
        }
    }

    private static <T, R> Optional<R> first(List<T> options, Function<T, Optional<R>> attempt) {
        for (T option : options) {
            Optional<R> found = attempt.apply(option);
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }
}
