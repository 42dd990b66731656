package org.small.lang.model.text;

/** A stretch of a source text, as UTF-16 offsets with an exclusive end. */
public record Span(int start, int end) {

    public Span through(Span last) {
        return new Span(start, Math.max(end, last.end));
    }

    /** Also at its two ends, where a cursor still belongs to it. */
    public boolean holds(int offset) {
        return start <= offset && offset <= end;
    }

    public boolean touches(Span other) {
        return start <= other.end && other.start <= end;
    }

    public int length() {
        return end - start;
    }

    public boolean contains(Span other) {
        return start <= other.start && other.end <= end;
    }
}
