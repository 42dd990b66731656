package org.small.lang.logic.reason;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.small.lang.logic.kernel.Decision;
import org.small.lang.logic.kernel.Kernel;
import org.small.lang.logic.kernel.Proposition;
import org.small.lang.model.language.Judgment;
import org.small.lang.model.language.Language;
import org.small.lang.model.term.Node;
import org.small.lang.model.term.Term;

/**
 * Whether some values satisfy all the assumptions. From ones that contradict each other anything follows, so a student
 * would learn nothing from a theorem. The kernel finds plain contradictions itself, and this looks for the others.
 */
public enum Consistency {
    SATISFIABLE,
    CONTRADICTORY,
    UNKNOWN;

    private static final int MOST_SITUATIONS = 8;

    public static Consistency of(Values given) {
        List<Splitter.Situation> situations = Splitter.explore(given, List.of(), Consistency::isBorneOut);
        if (situations.isEmpty()) {
            return CONTRADICTORY;
        }
        boolean found = situations.stream()
                        .filter(it -> it.result() == Splitter.Result.HOLDS)
                        .map(it -> it.values().kernel())
                        .filter(Consistency::restsOnRules)
                        .limit(MOST_SITUATIONS)
                        .anyMatch(it -> Witness.find(it, List.of()).isPresent())
                || new Examples(given, List.of()).any().isPresent();
        return found ? SATISFIABLE : UNKNOWN;
    }

    /** Whether the hypotheses have all come down to formulas, or to what arbitrary phrases do. */
    private static boolean isBorneOut(Values values) {
        return values.open().stream()
                .allMatch(it ->
                        Consequences.isOfArbitraryPhrase(it, values.kernel().language()));
    }

    /** What is assumed of a loop can bear itself out, so each claim about a particular phrase is derived afresh. */
    private static boolean restsOnRules(Kernel kernel) {
        Language language = kernel.language();
        Map<Boolean, List<Term>> particular = kernel.context().facts().stream()
                .collect(Collectors.partitioningBy(
                        it -> Judgment.isClaim(it) && !language.hasArbitraryPhrase(language.question((Node) it))));
        if (particular.get(true).isEmpty()) {
            return true;
        }
        Decision rest = new Values(Kernel.of(language, kernel.work()).supposing(particular.get(false))).decision();
        return particular.get(true).stream()
                .allMatch(it -> rest.prove(new Proposition.Holds(it)).isPresent());
    }
}
