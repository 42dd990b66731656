package org.small.lang.model.limit;

import java.util.function.Supplier;

/**
 * Counts all the work on one file or one submission, which could otherwise ask for a thousand pieces that are each just
 * within their own limits. The unit is about one step of the parser.
 */
public final class Work {
    /** What a search's goal comes to; and below, a further reading, a situation of a split and a solver's question. */
    public static final int GOAL = 25;

    public static final int READING = 12;
    public static final int SITUATION = 200;
    public static final int QUESTION = 2_000;

    private static final ThreadLocal<Work> CURRENT = new ThreadLocal<>();

    private long done;

    private Work() {}

    /** Counts what the job does on this thread, with whatever is being counted already. */
    public static <T> T counted(Supplier<T> job) {
        return CURRENT.get() == null ? with(new Work(), job) : job.get();
    }

    /** For what is done once for all files, and so must not count against the first. */
    public static <T> T uncounted(Supplier<T> job) {
        return with(null, job);
    }

    private static <T> T with(Work work, Supplier<T> job) {
        Work outer = CURRENT.get();
        CURRENT.set(work);
        try {
            return job.get();
        } finally {
            CURRENT.set(outer);
        }
    }

    public static void add(long amount) {
        Work work = CURRENT.get();
        if (work != null) {
            work.done += amount;
            Limit.WORK.check(work.done);
        }
    }
}
