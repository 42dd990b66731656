package org.small.lang.model.term;

/** How tightly a form binds: the higher the level, the tighter. */
public record Precedence(int level, Associativity associativity) {
    public enum Associativity {
        LEFT,
        RIGHT,
        NONASSOC
    }

    /** The level of an edge that ends in a symbol, or of a form with no declared precedence. */
    public static final int CLOSED = Integer.MAX_VALUE;

    public static final Precedence UNDECLARED = new Precedence(CLOSED, Associativity.NONASSOC);

    public static Precedence left(int level) {
        return new Precedence(level, Associativity.LEFT);
    }

    public static Precedence right(int level) {
        return new Precedence(level, Associativity.RIGHT);
    }

    public boolean isDeclared() {
        return level != CLOSED;
    }

    /** The lowest level that a left operand may show at its right edge. */
    public int leftOperand() {
        return lowest(Associativity.LEFT);
    }

    /** The lowest level that a right operand may show at its left edge. */
    public int rightOperand() {
        return lowest(Associativity.RIGHT);
    }

    private int lowest(Associativity side) {
        if (!isDeclared()) {
            return 0;
        }
        return associativity == side ? level : level + 1;
    }
}
