package org.small.lang.oracle;

import java.util.List;

/** The forms that are worked out, in every language. */
enum Operator implements Form {
    PLUS("%s + %s"),
    MINUS("%s - %s"),
    TIMES("%s × %s"),
    DIV("%s div %s"),
    MOD("%s mod %s"),
    LESS("%s < %s"),
    AT_MOST("%s ≤ %s"),
    GREATER("%s > %s"),
    AT_LEAST("%s ≥ %s"),
    EQUAL("%s = %s"),
    UNEQUAL("%s ≠ %s"),
    AMONG("%s ∈ {%s, %s}"),
    NOT("¬%s"),
    AND("%s ∧ %s"),
    OR("%s ∨ %s"),
    LOOKUP("%s(%s)"),
    UPDATE("%s[%s/%s]"),
    /** A question and one of its results: a judgment. */
    YIELDS("%s →%s %s"),
    /** A question that has no result. */
    STUCK("%s ↛%s"),
    /** The result of a question, or ⊥. */
    SHORTHAND("𝓔⟦%s⟧%s");

    static final List<Operator> ARITHMETIC = List.of(PLUS, MINUS, TIMES, DIV, MOD);
    static final List<Operator> COMPARISONS = List.of(LESS, AT_MOST, GREATER, AT_LEAST, EQUAL, UNEQUAL);

    private final String layout;

    Operator(String layout) {
        this.layout = layout;
    }

    String layout() {
        return layout;
    }
}
