package org.small.lang.text;

/** A stretch of a source text, as UTF-16 offsets with an exclusive end. */
public record Span(int start, int end) {

    public Span through(Span last) {
        return new Span(start, Math.max(end, last.end));
    }

    public boolean contains(Span other) {
        return start <= other.start && other.end <= end;
    }
}
