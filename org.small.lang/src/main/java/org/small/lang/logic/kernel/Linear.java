package org.small.lang.logic.kernel;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import org.small.lang.model.term.Node;
import org.small.lang.model.term.Num;
import org.small.lang.model.term.Operation;
import org.small.lang.model.term.Term;

/** A sum of multiples of arbitrary numbers, plus a constant. */
record Linear(Map<Term, BigInteger> multiples, BigInteger constant) {
    private static final BigInteger MINUS_ONE = BigInteger.ONE.negate();

    static Linear of(Term term) {
        if (term instanceof Num number) {
            return new Linear(Map.of(), number.value());
        }
        if (term instanceof Node node) {
            if (node.is(Operation.ADD)) {
                return of(node.argument(0)).plus(of(node.argument(1)));
            } else if (node.is(Operation.SUBTRACT)) {
                return difference(node.argument(0), node.argument(1));
            } else if (node.is(Operation.MULTIPLY) && node.argument(0) instanceof Num factor) {
                return of(node.argument(1)).times(factor.value());
            } else if (node.is(Operation.MULTIPLY) && node.argument(1) instanceof Num factor) {
                return of(node.argument(0)).times(factor.value());
            }
        }
        return new Linear(Map.of(term, BigInteger.ONE), BigInteger.ZERO);
    }

    static Linear difference(Term left, Term right) {
        return of(left).plus(of(right).negated());
    }

    /** The sum that is at least zero exactly when the comparison holds. */
    static Linear slack(Node comparison) {
        Linear excess = difference(comparison.argument(0), comparison.argument(1));
        return switch (comparison.form().operation()) {
            case AT_LEAST -> excess;
            case GREATER -> excess.minusOne();
            case AT_MOST -> excess.negated();
            default -> excess.opposite();
        };
    }

    /** The sum that is at least zero exactly when this one is not. */
    Linear opposite() {
        return negated().minusOne();
    }

    Linear minusOne() {
        return new Linear(multiples, constant.subtract(BigInteger.ONE));
    }

    Linear negated() {
        return times(MINUS_ONE);
    }

    private Linear times(BigInteger factor) {
        Map<Term, BigInteger> scaled = new HashMap<>();
        if (factor.signum() != 0) {
            multiples.forEach((term, multiple) -> scaled.put(term, multiple.multiply(factor)));
        }
        return new Linear(scaled, constant.multiply(factor));
    }

    private Linear plus(Linear other) {
        Map<Term, BigInteger> sum = new HashMap<>(multiples);
        other.multiples.forEach((term, multiple) -> sum.merge(term, multiple, BigInteger::add));
        sum.values().removeIf(multiple -> multiple.signum() == 0);
        return new Linear(sum, constant.add(other.constant));
    }
}
