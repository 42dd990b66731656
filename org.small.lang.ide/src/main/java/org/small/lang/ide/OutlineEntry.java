package org.small.lang.ide;

import java.util.List;
import java.util.Optional;
import org.small.lang.check.Verdict;
import org.small.lang.model.text.Span;
import org.small.lang.notation.source.Snippet;

/**
 * A part of a file.
 *
 * @param detail the verdict of an exercise or a derivation in words, the points of a sheet's exercise, or nothing
 * @param name the part of the span to select
 */
public record OutlineEntry(
        Kind kind,
        String title,
        String detail,
        Optional<Verdict> verdict,
        Span span,
        Span name,
        List<OutlineEntry> children) {

    /** What the part is. */
    public enum Kind {
        EXERCISE,
        DERIVATION,
        NAME,
        SORT,
        JUDGMENT,
        FUNCTION,
        RULE
    }

    static OutlineEntry leaf(Kind kind, Snippet name, Span span) {
        return new OutlineEntry(kind, name.text(), "", Optional.empty(), span, name.span(), List.of());
    }
}
