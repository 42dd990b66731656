package org.small.lang.ide;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.small.lang.model.text.Source;
import org.small.lang.model.text.Span;

/** The blocks and comments of a file that take several lines. */
final class Folds {

    private Folds() {}

    /** Of those that start on one line, the outermost. */
    static List<Span> of(CheckedFile file) {
        Source source = file.source();
        Map<Integer, Span> byLine = new TreeMap<>();
        Stream.concat(file.blocks().stream(), file.document().plain().comments().stream())
                .filter(span -> source.position(span.start()).line()
                        < source.position(span.end()).line())
                .forEach(span -> byLine.merge(
                        source.position(span.start()).line(),
                        span,
                        (one, other) -> one.length() >= other.length() ? one : other));
        return List.copyOf(byLine.values());
    }
}
