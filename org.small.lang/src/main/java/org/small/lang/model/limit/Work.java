package org.small.lang.model.limit;

/**
 * The limits of one check, and the count of all that it has done. Without that count, a file could ask for a thousand
 * pieces of work that are each just within their own limits. The unit is about one step of the parser.
 */
public final class Work {
    /** What a search's goal comes to; and below, a reading, a call, a situation of a split and a solver's question. */
    public static final int GOAL = 25;

    public static final int READING = 12;
    public static final int CALL = 12;
    public static final int SITUATION = 200;
    public static final int QUESTION = 2_000;

    private final Limits limits;
    private boolean counting;
    private long done;

    private Work(Limits limits, boolean counting) {
        this.limits = limits;
        this.counting = counting;
    }

    /** For one file or one submission. Not for sharing between threads. */
    public static Work counted(Limits limits) {
        return new Work(limits, true);
    }

    /** For what is done once for all files, such as loading a language. Safe to share between threads. */
    public static Work uncounted(Limits limits) {
        return new Work(limits, false);
    }

    /** A check is over. What is later asked of its report, such as a hint, has only the limits of its own pieces. */
    public void stopCounting() {
        counting = false;
    }

    public void add(long amount) {
        if (counting) {
            done += amount;
            limits.check(Limit.WORK, done);
        }
    }

    public Limits limits() {
        return limits;
    }

    public int limit(Limit limit) {
        return limits.of(limit);
    }

    public void check(Limit limit, long amount) {
        limits.check(limit, amount);
    }

    /** For one piece of the work. */
    public Budget budget(Limit limit) {
        return new Budget(limit, this);
    }
}
