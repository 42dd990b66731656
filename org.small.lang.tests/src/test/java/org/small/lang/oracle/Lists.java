package org.small.lang.oracle;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Copies of lists, with a change. */
final class Lists {
    private Lists() {}

    static <T> List<T> join(List<? extends T> first, List<? extends T> second) {
        return Stream.<T>concat(first.stream(), second.stream()).toList();
    }

    /** Each list that lacks one of the items. */
    static <T> List<List<T>> withoutOne(List<T> items) {
        return IntStream.range(0, items.size())
                .mapToObj(i -> Lists.<T>join(items.subList(0, i), items.subList(i + 1, items.size())))
                .toList();
    }
}
