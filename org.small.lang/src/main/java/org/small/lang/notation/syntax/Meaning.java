package org.small.lang.notation.syntax;

import java.util.BitSet;
import java.util.function.Predicate;
import org.small.lang.model.term.Signature;
import org.small.lang.model.term.Sort;
import org.small.lang.model.term.Term;

/** One thing that a single word may stand for, with the slots that it may then fill. */
public final class Meaning {
    private final Term term;
    private final Sort sort;
    private final BitSet fits;
    private final int cost;

    Meaning(Term term, Sort sort, BitSet fits, int cost) {
        this.term = term;
        this.sort = sort;
        this.fits = fits;
        this.cost = cost;
    }

    public Term term() {
        return term;
    }

    /** The same reading once worked out, in only those slots that its value may fill. */
    public Meaning worked(Term value, Signature signature, Predicate<Sort> mayFill) {
        return new Meaning(
                value, sort, Fits.where(signature, slot -> fits.get(slot.index()) && mayFill.test(slot)), cost);
    }

    Sort sort() {
        return sort;
    }

    BitSet fits() {
        return fits;
    }

    int cost() {
        return cost;
    }
}
