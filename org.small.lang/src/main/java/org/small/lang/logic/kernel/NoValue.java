package org.small.lang.logic.kernel;

import org.small.lang.model.term.Term;

/** A term has no value, or has none that holds whatever the arbitrary values are. */
public final class NoValue extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public enum Reason {
        /** The term is an operation outside its domain, such as 5 div 0. */
        UNDEFINED,
        /** The term is a false membership: a value stands where its sort may not. */
        WRONG_SORT,
        /** The term is a key that one update or one map names twice. */
        REPEATED_KEY,
        /** The term is a formula that would have to hold, and that the assumptions do not decide. */
        UNDECIDED
    }

    private final Reason reason;
    private final transient Term term;

    public NoValue(Reason reason, Term term) {
        super(reason.name(), null, false, false);
        this.reason = reason;
        this.term = term;
    }

    public Reason reason() {
        return reason;
    }

    public Term term() {
        return term;
    }

    /** Whether there is no value whatever the arbitrary values are. */
    public boolean isCertain() {
        return reason != Reason.UNDECIDED;
    }
}
