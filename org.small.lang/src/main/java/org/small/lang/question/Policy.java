package org.small.lang.question;

import java.util.Map;
import org.small.lang.language.Rule;

/**
 * What a sheet demands of a derivation, and how it weighs the parts.
 *
 * @param resultShare the part of the points that a right result earns on its own, where the sheet does not give it
 * @param weights of the steps by each rule's name; 1 for those that are not named
 */
public record Policy(boolean shorthands, boolean conditionsDemanded, double resultShare, Map<String, Double> weights) {
    public static final double LARGEST_RESULT_SHARE = 0.25;
    public static final Policy DEFAULT = new Policy(true, false, 0.2, Map.of());

    public double weight(Rule rule) {
        return weights.getOrDefault(rule.name(), 1.0);
    }
}
