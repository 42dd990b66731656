package org.small.lang.ide;

import org.small.lang.model.text.Span;

/** A stretch of text that has a colour of its own. */
public record Highlight(Span span, Kind kind) {

    /** What the text is. */
    public enum Kind {
        COMMENT,
        KEYWORD,
        RULE,
        LABEL,
        NAME,
        NUMBER,
        STRING,
        ARROW,
        HOLE
    }
}
