package org.small.lang.logic.solver;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.small.lang.model.term.Term;

/** A decision procedure for formulas about integers. What it does not understand in one, it leaves free. */
public interface NumberSolver {
    sealed interface Solution {}

    record Impossible() implements Solution {}

    /** Values for the arbitrary numbers. They need not respect what was left free. */
    record Possible(Map<Term, BigInteger> values) implements Solution {}

    /** The budget ran out. */
    record Undecided() implements Solution {}

    /** Takes formulas whose every part has a value, and the {@link Kinds} that each term may have. */
    Solution solve(List<Term> formulas, Function<Term, BitSet> kinds);
}
