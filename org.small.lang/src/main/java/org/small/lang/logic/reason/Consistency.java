package org.small.lang.logic.reason;

import java.util.List;

/**
 * Whether some values satisfy all the assumptions. From ones that contradict each other anything follows, so a student
 * would learn nothing from a theorem. The kernel finds plain contradictions itself, and this looks for the others.
 */
public enum Consistency {
    SATISFIABLE,
    CONTRADICTORY,
    UNKNOWN;

    public static Consistency of(Values given) {
        List<Splitter.Situation> situations = Splitter.explore(given, List.of(), Consistency::isBorneOut);
        if (situations.isEmpty()) {
            return CONTRADICTORY;
        }
        boolean found = situations.stream()
                        .filter(it -> it.result() == Splitter.Result.HOLDS)
                        .anyMatch(it ->
                                Witness.find(it.values().kernel(), List.of()).isPresent())
                || new Examples(given, List.of()).any().isPresent();
        return found ? SATISFIABLE : UNKNOWN;
    }

    /** Whether the hypotheses have all come down to formulas, or to what arbitrary phrases do. */
    private static boolean isBorneOut(Values values) {
        return values.open().stream()
                .allMatch(it ->
                        Consequences.isOfArbitraryPhrase(it, values.kernel().language()));
    }
}
