package org.small.lang.logic.reason;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.small.lang.logic.kernel.NoValue;
import org.small.lang.model.limit.Limit;
import org.small.lang.model.limit.Work;
import org.small.lang.model.term.Term;

/**
 * Decides a test for all arbitrary values, by splitting on whatever keeps it from an answer. Each split is exhaustive,
 * so a test that holds in every situation holds always; that is trusted beside the kernel.
 */
public final class Splitter {
    /** What a test came to in a situation. One where it fails may yet be impossible. */
    public enum Result {
        HOLDS,
        FAILS,
        OPEN
    }

    /** The conditions are those that the splits added. */
    public record Situation(Values values, List<Term> conditions, Result result) {}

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

    private void visit(Values values, List<Term> conditions, Set<Term> asked) {
        if (++visits > Limit.CASES.value() || conditions.size() > DEEPEST || goals >= Limit.SEARCH.value()) {
            found.add(new Situation(values, conditions, Result.OPEN));
            return;
        }
        Work.add(Work.SITUATION);
        List<Term> open = new ArrayList<>();
        long goalsBefore = values.search().stepsInAll();
        Result result = attempt(test, values, open);
        goals += values.search().stepsInAll() - goalsBefore;
        Values byRules = values.byRules();
        for (Term constraint :
                values.stated().stream().filter(Hypotheses::needsSearch).toList()) {
            if (attempt(
                            it -> new Stated(it).hold(List.of(constraint)),
                            byRules,
                            result == Result.HOLDS ? new ArrayList<>() : open)
                    == Result.FAILS) {
                return;
            }
        }
        Optional<Splits.Split> split = open.stream()
                .flatMap(it -> splits.on(it, values).stream())
                .filter(it -> !asked.contains(it.subject()))
                .findFirst();
        if (split.isEmpty()) {
            found.add(new Situation(values, conditions, result));
            return;
        }
        Set<Term> more = new HashSet<>(asked);
        more.add(split.get().subject());
        for (Term side : split.get().sides()) {
            values.assuming(side)
                    .ifPresent(narrower -> visit(
                            narrower,
                            Stream.concat(conditions.stream(), Stream.of(side)).toList(),
                            more));
        }
    }

    private static Result attempt(Predicate<Values> question, Values values, List<Term> open) {
        try {
            return question.test(values) ? Result.HOLDS : Result.FAILS;
        } catch (NoValue none) {
            if (!none.isCertain()) {
                open.add(none.term());
            }
            return Result.OPEN;
        } catch (Values.Unsettled unsettled) {
            return Result.OPEN;
        }
    }
}
