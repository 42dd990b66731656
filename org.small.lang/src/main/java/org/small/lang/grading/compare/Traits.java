package org.small.lang.grading.compare;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.small.lang.logic.kernel.Inference;
import org.small.lang.logic.kernel.Theorem;
import org.small.lang.model.term.Kinds;
import org.small.lang.model.term.Term;
import org.small.lang.model.term.Variable;

/**
 * What sets one use of a rule apart from others. A wrong rule shows only where the things that it confuses differ, so a
 * draw looks for every trait that it can find.
 */
final class Traits {
    private static final int MOST_ROUNDS = 4;
    /** A derivation shares its parts, and so may be far larger than the search that found it. */
    private static final int MOST_STEPS = 200;

    private Traits() {}

    /**
     * The kind of each variable's value; which variables of one sort are equal, in pairs and all together; which rules
     * derive each premise; and how often the rule is used again, as in the rounds of a loop.
     */
    static Set<String> of(Theorem theorem) {
        Inference step = theorem.lastStep().orElseThrow();
        Set<String> traits = new LinkedHashSet<>();
        List<Map.Entry<Variable, Term>> values =
                new ArrayList<>(step.bindings().asMap().entrySet());
        StringBuilder allPairs = new StringBuilder();
        for (int i = 0; i < values.size(); i++) {
            Map.Entry<Variable, Term> one = values.get(i);
            if (one.getValue().size() <= 2) {
                traits.add(one.getKey().name() + " is of kind " + Kinds.of(one.getValue()));
            }
            for (Map.Entry<Variable, Term> other : values.subList(0, i)) {
                if (one.getKey().sort().equals(other.getKey().sort())) {
                    String relation = one.getValue().equals(other.getValue()) ? "=" : "≠";
                    traits.add(one.getKey().name() + relation + other.getKey().name());
                    allPairs.append(relation);
                }
            }
        }
        traits.add(allPairs.toString());
        for (int i = 0; i < theorem.premises().size(); i++) {
            List<String> used = new ArrayList<>();
            collectRules(theorem.premises().get(i), used);
            for (String rule : used) {
                traits.add(i + " uses " + rule);
            }
            long rounds = used.stream().filter(step.rule().name()::equals).count();
            traits.add(i + " has rounds " + Math.min(rounds, MOST_ROUNDS));
        }
        return traits;
    }

    /** Whether the last premise uses the rule again. A loop in the body would be in an earlier one. */
    static boolean goesRoundAgain(Theorem loop) {
        List<String> used = new ArrayList<>();
        collectRules(loop.premises().get(loop.premises().size() - 1), used);
        return used.contains(loop.lastStep().orElseThrow().rule().name());
    }

    private static void collectRules(Theorem theorem, List<String> used) {
        if (used.size() < MOST_STEPS) {
            used.add(theorem.lastStep().orElseThrow().rule().name());
            theorem.premises().forEach(premise -> collectRules(premise, used));
        }
    }
}
