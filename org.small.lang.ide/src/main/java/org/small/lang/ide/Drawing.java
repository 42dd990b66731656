package org.small.lang.ide;

import java.util.List;
import java.util.Optional;
import org.small.lang.model.text.Span;
import org.small.lang.tutor.render.ProofTree;

/**
 * The derivation at the cursor as inference trees, on a grid of characters whose row 0 is at the top. Under the
 * trees stand the names that they use.
 */
public record Drawing(int columns, int rows, List<Piece> pieces) {

    /**
     * Words or a bar.
     *
     * @param text empty for a bar
     * @param step the text that the piece was drawn from
     */
    public record Piece(int column, int row, int width, String text, ProofTree.Status status, Optional<Span> step) {}
}
