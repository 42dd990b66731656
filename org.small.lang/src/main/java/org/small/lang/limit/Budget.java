package org.small.lang.limit;

/** Counts the steps of one piece of work against its limit. */
public final class Budget {
    private final Limit limit;
    private long left;

    public Budget(Limit limit) {
        this.limit = limit;
        this.left = limit.value();
    }

    public void spend() {
        if (--left < 0) {
            throw new LimitExceeded(limit);
        }
    }
}
