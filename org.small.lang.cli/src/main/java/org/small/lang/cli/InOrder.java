package org.small.lang.cli;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import org.small.lang.model.limit.DeepStack;

/** Does work on several threads, and hands over the results in order, with only a few held at once. */
final class InOrder {
    private static final int AHEAD_PER_THREAD = 8;

    /** What takes each result. */
    interface Sink<R> {
        void accept(R result) throws IOException;
    }

    private InOrder() {}

    static <T, R> void map(List<T> inputs, int threads, Function<T, R> work, Sink<R> sink) throws IOException {
        ExecutorService pool = Executors.newFixedThreadPool(threads, DeepStack::newThread);
        Deque<CompletableFuture<R>> begun = new ArrayDeque<>();
        try {
            for (T input : inputs) {
                begun.add(CompletableFuture.supplyAsync(() -> work.apply(input), pool));
                if (begun.size() > threads * AHEAD_PER_THREAD) {
                    sink.accept(begun.remove().join());
                }
            }
            while (!begun.isEmpty()) {
                sink.accept(begun.remove().join());
            }
        } finally {
            pool.shutdownNow();
        }
    }
}
