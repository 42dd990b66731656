package org.small.lang.model.limit;

/** Counts the steps of one piece of work against its limit. */
public final class Budget {
    /** A piece of fewer steps is as cheap as reading its text, and is not added to the whole. */
    private static final int BATCH = 512;

    private final Limit limit;
    private final Work work;
    private final long most;
    private long spent;

    Budget(Limit limit, Work work) {
        this.work = work;
        this.limit = limit;
        this.most = work.limit(limit);
    }

    public void spend(int steps) {
        for (int i = 0; i < steps; i++) {
            spend();
        }
    }

    public void spend() {
        if (++spent > most) {
            throw work.limits().exceeded(limit);
        } else if (spent % BATCH == 0) {
            work.add(BATCH);
        }
    }
}
