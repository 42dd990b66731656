package org.small.lang.answer.layout.bars;

import java.util.List;
import java.util.NavigableMap;
import org.small.lang.answer.layout.Lines;
import org.small.lang.notation.source.Snippet;

/** A stretch of the plain text, and the columns that it takes as it was typed. */
record Cell(int from, int to, int left, int right) {

    /** How many columns the two share; or, if it is negative, how many lie between them. */
    int overlap(Cell other) {
        return Math.min(right, other.right) - Math.max(left, other.left);
    }

    Cell with(Cell other) {
        return new Cell(
                Math.min(from, other.from),
                Math.max(to, other.to),
                Math.min(left, other.left),
                Math.max(right, other.right));
    }

    Snippet snippet(Lines lines) {
        return lines.snippet(from, to).orElseThrow();
    }

    /** Of things that stand side by side, keyed by their left ends, those that touch this or are next to it. */
    <T> List<T> neighbours(NavigableMap<Integer, T> row) {
        Integer before = row.lowerKey(left);
        Integer after = row.ceilingKey(right);
        return List.copyOf(row.subMap(before == null ? left : before, true, after == null ? right : after, true)
                .values());
    }
}
