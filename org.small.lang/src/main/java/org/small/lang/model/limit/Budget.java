package org.small.lang.model.limit;

/** Counts the steps of one piece of work against its limit. */
public final class Budget {
    /** A piece of fewer steps is as cheap as reading its text, and is not added to the whole. */
    private static final int BATCH = 512;

    private final Limit limit;
    private final long most;
    private long spent;

    public Budget(Limit limit) {
        this.limit = limit;
        this.most = limit.value();
    }

    public void spend() {
        if (++spent > most) {
            throw new LimitExceeded(limit);
        } else if (spent % BATCH == 0) {
            Work.add(BATCH);
        }
    }
}
