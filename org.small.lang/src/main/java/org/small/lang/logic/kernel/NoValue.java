package org.small.lang.logic.kernel;

import org.small.lang.model.term.Term;

/** A term has no value, or has none that holds whatever the arbitrary values are. */
public class NoValue extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public enum Reason {
        /** The term is an operation outside its domain, such as 5 div 0. */
        UNDEFINED,
        /** The term is a false membership: a value stands where its sort may not. */
        WRONG_SORT,
        /** The term is a key that one update or one map names twice. */
        REPEATED_KEY,
        /** The term is a formula or a question that the value depends on, and that the assumptions do not decide. */
        UNDECIDED,
        /** The term is a shorthand whose question has more than one result. */
        SEVERAL_RESULTS,
        /** The term is beyond what a search can tell, and a split into cases would not help. */
        UNSETTLED
    }

    private final Reason reason;
    private final transient Term term;
    private final boolean needed;

    public NoValue(Reason reason, Term term) {
        this(reason, term, false);
    }

    private NoValue(Reason reason, Term term, boolean needed) {
        super(reason.name(), null, false, false);
        this.reason = reason;
        this.term = term;
        this.needed = needed;
    }

    /** There is no value unless this formula holds, as σ(x) > 2 has none unless σ(x) is a number. */
    static NoValue unless(Term formula) {
        return new NoValue(Reason.UNDECIDED, formula, true);
    }

    /** The same, where there may be a value though the formula is false. */
    NoValue notNeeded() {
        return needed ? new NoValue(reason, term) : this;
    }

    boolean isNeeded() {
        return needed;
    }

    public Reason reason() {
        return reason;
    }

    public Term term() {
        return term;
    }

    /** Whether there is no value whatever the arbitrary values are. */
    public boolean isCertain() {
        return reason == Reason.UNDEFINED || reason == Reason.WRONG_SORT || reason == Reason.REPEATED_KEY;
    }
}
