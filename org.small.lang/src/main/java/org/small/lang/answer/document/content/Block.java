package org.small.lang.answer.document.content;

import java.util.List;

/** A paragraph or a table. */
public sealed interface Block {
    /** The place is the number of the page, the cell or the paragraph itself, as {@link Content#unit} says. */
    record Paragraph(List<Piece> pieces, int place) implements Block {
        public static Paragraph of(String text, int place) {
            return new Paragraph(List.of(new Piece.Text(text)), place);
        }
    }

    record Table(List<List<Cell>> rows) implements Block {}

    record Cell(List<Block> blocks) {}
}
