package org.small.lang.model.limit;

/** Thrown where a limit is passed. Whoever catches it may report anything but success. */
public final class LimitExceeded extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final Limit limit;
    private final int value;

    LimitExceeded(Limit limit, int value) {
        super(limit.name(), null, false, false);
        this.limit = limit;
        this.value = value;
    }

    public Limit limit() {
        return limit;
    }

    public int value() {
        return value;
    }

    /** One piece of work may give up and go on, but not when the whole has run out. */
    public void rethrowIfOfWholeWork() {
        if (limit() == Limit.WORK) {
            throw this;
        }
    }
}
