package org.small.lang.model.limit;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;

/**
 * Runs work on a stack that holds the recursion of any input within the limits. Terms and derivations are
 * trees, and walking them recursively keeps the kernel short; the memory is only reserved until it is used.
 */
public final class DeepStack {
    private static final long BYTES = 1L << 30;
    private static final String THREAD_NAME = "small-deep-stack";

    private DeepStack() {}

    public static Thread newThread(Runnable work) {
        Thread thread = new Thread(null, work, THREAD_NAME, BYTES);
        thread.setDaemon(true);
        return thread;
    }

    /** Gives the work's result, or throws {@link LimitExceeded} if even this stack is too shallow. */
    public static <T> T call(Supplier<T> work) {
        if (Thread.currentThread().getName().equals(THREAD_NAME)) {
            return guarded(work);
        }
        var task = CompletableFuture.supplyAsync(
                () -> guarded(work), job -> newThread(job).start());
        try {
            return task.join();
        } catch (CompletionException failure) {
            if (failure.getCause() instanceof Error error) {
                throw error;
            }
            throw failure.getCause() instanceof RuntimeException cause ? cause : failure;
        }
    }

    private static <T> T guarded(Supplier<T> work) {
        try {
            return work.get();
        } catch (StackOverflowError overflow) {
            throw Limits.STANDARD.exceeded(Limit.DEPTH);
        }
    }
}
