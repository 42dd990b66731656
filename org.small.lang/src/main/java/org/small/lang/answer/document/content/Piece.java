package org.small.lang.answer.document.content;

import java.util.List;

/** A part of a paragraph. */
public sealed interface Piece {
    /** The wide space that stands between two premises. */
    Piece GAP = new Text("\t");

    /** It may hold line feeds. */
    record Text(String text) implements Piece {}

    /** A superscript or a subscript of what stands before it. */
    record Script(boolean raised, String text) implements Piece {}

    /**
     * An inference bar, or a quotient.
     *
     * @param label what stands beside the bar; empty where the format cannot say, and it is left to the pieces around
     */
    record Fraction(List<Piece> above, List<Piece> below, String label) implements Piece {}

    /** Where a font sets its text. */
    enum Height {
        BASE,
        RAISED,
        LOWERED
    }

    static Piece of(String text, Height height) {
        return height == Height.BASE || text.isBlank() ? new Text(text) : new Script(height == Height.RAISED, text);
    }
}
