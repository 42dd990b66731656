package org.small.lang.ide;

/**
 * A rule for the Rules view.
 *
 * @param figure the inference rule, for a fixed-width font
 * @param whyNot why a rule for this kind of phrase does not fit the step; else empty
 */
public record RuleCard(String name, String figure, String hint, boolean fits, String whyNot) {}
