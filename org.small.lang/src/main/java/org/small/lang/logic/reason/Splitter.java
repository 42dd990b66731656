package org.small.lang.logic.reason;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.small.lang.logic.kernel.Cases;
import org.small.lang.logic.kernel.Kernel;
import org.small.lang.logic.kernel.NoValue;
import org.small.lang.logic.kernel.Proposition;
import org.small.lang.logic.kernel.Theorem;
import org.small.lang.model.limit.Limit;
import org.small.lang.model.limit.Work;
import org.small.lang.model.term.Term;

/**
 * Runs a test for all arbitrary values, by splitting on whatever keeps it from an answer. It only proposes: for a
 * theorem, the kernel goes through the splits that it found.
 */
public final class Splitter {

    /** What a test came to in a situation. One where it fails may yet be impossible. */
    public enum Result {
        HOLDS,
        FAILS,
        OPEN
    }

    /** How a part of the values was dealt with. */
    private sealed interface Plan {}

    /** The conditions are those that the splits added. */
    public record Situation(Values values, List<Term> conditions, Result result) implements Plan {}

    private record Impossible(Theorem absurdity) implements Plan {}

    private record Divided(Kernel kernel, Theorem split, List<Plan> sides) implements Plan {}

    private static final int DEEPEST = 60;

    private final Predicate<Values> test;
    private final Splits splits;
    private final List<Situation> found = new ArrayList<>();
    private int visits;
    private long goals;

    private Splitter(Predicate<Values> test, Splits splits) {
        this.test = test;
        this.splits = splits;
    }

    /**
     * Takes all the terms that the test is about. The test throws {@link NoValue} where it depends on an arbitrary
     * value.
     */
    public static List<Situation> explore(Values given, Collection<? extends Term> about, Predicate<Values> test) {
        Splitter splitter = new Splitter(test, new Splits(given, about));
        splitter.visit(given, List.of(), Set.of());
        return splitter.found;
    }

    public static boolean always(Values given, Collection<? extends Term> about, Predicate<Values> test) {
        return allHold(explore(given, about, test));
    }

    public static boolean allHold(List<Situation> situations) {
        return situations.stream().allMatch(it -> it.result() == Result.HOLDS);
    }

    /** The theorem, if the kernel can decide the goal in each of the situations. */
    public static Optional<Theorem> prove(Values given, Proposition goal) {
        Splitter splitter = new Splitter(values -> values.decision().holds(goal), new Splits(given, goal.names()));
        Plan plan = splitter.visit(given, List.of(), Set.of());
        return allHold(splitter.found)
                ? replay(plan, goal).flatMap(it -> new Cases(given.kernel()).conclude(goal, it))
                : Optional.empty();
    }

    /** A theorem of the goal, or of absurdity. */
    private static Optional<Theorem> replay(Plan plan, Proposition goal) {
        if (plan instanceof Divided divided) {
            List<Theorem> sides = divided.sides().stream()
                    .flatMap(side -> replay(side, goal).stream())
                    .toList();
            return new Cases(divided.kernel()).discharge(divided.split(), goal, sides);
        }
        return plan instanceof Situation leaf
                ? leaf.values().decision().prove(goal)
                : Optional.of(((Impossible) plan).absurdity());
    }

    private Plan visit(Values given, List<Term> conditions, Set<Term> asked) {
        if (given.isAbsurd()) {
            return new Impossible(given.kernel().absurdity().orElseThrow());
        }
        Work work = given.kernel().work();
        if (++visits > work.limit(Limit.CASES) || conditions.size() > DEEPEST || goals >= work.limit(Limit.SEARCH)) {
            return note(new Situation(given, conditions, Result.OPEN));
        }
        work.add(Work.SITUATION);
        long goalsBefore = given.search().stepsInAll();
        Consequences drawn = new Consequences(given);
        Values values = drawn.values();
        if (values.isAbsurd()) {
            return new Impossible(values.kernel().absurdity().orElseThrow());
        }
        List<Term> open = new ArrayList<>();
        Result result = attempt(values, open);
        goals += given.search().stepsInAll() - goalsBefore;
        goals += values.search().equals(given.search()) ? 0 : values.search().stepsInAll();
        if (result != Result.HOLDS) {
            // The hypotheses may rule out the values for which the test fails.
            open.addAll(drawn.undecided().values());
        }
        return open.stream()
                .flatMap(it -> splits.on(it, values).stream())
                .filter(it -> !asked.contains(it.subject()))
                .findFirst()
                .map(split -> divide(values, split, conditions, asked))
                .orElseGet(() -> note(new Situation(values, conditions, result)));
    }

    private Plan divide(Values values, Splits.Split split, List<Term> conditions, Set<Term> asked) {
        Set<Term> more = new HashSet<>(asked);
        more.add(split.subject());
        List<Plan> sides = new ArrayList<>();
        for (List<Term> side : Splits.sides(split.theorem())) {
            sides.add(visit(
                    values.supposing(side),
                    Stream.concat(conditions.stream(), side.stream()).toList(),
                    more));
        }
        return new Divided(values.kernel(), split.theorem(), sides);
    }

    private Plan note(Situation situation) {
        found.add(situation);
        return situation;
    }

    private Result attempt(Values values, List<Term> open) {
        try {
            return test.test(values) ? Result.HOLDS : Result.FAILS;
        } catch (NoValue none) {
            if (none.reason() == NoValue.Reason.UNDECIDED) {
                open.add(none.term());
            }
            return Result.OPEN;
        }
    }
}
