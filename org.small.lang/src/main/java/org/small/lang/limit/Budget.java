package org.small.lang.limit;

/** Counts the steps of one piece of work against its limit. */
public final class Budget {
    private final Limit limit;
    private long spent;

    public Budget(Limit limit) {
        this.limit = limit;
    }

    public void spend() {
        limit.check(++spent);
    }
}
