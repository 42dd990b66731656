package org.small.lang.answer.document.pdf;

import java.util.List;
import org.small.lang.answer.document.content.Formulas;
import org.small.lang.answer.document.content.Piece;

/**
 * A stretch of text, or a whole tree. Its ends and its baseline are those of its foot, which for a tree is the
 * conclusion.
 *
 * @param level where what stands beside it may stand: the height of a tree's last bar, and else the baseline
 * @param top the highest baseline or bar in it
 * @param order where it comes among all that is drawn on the page, which is the order of reading
 */
record Box(List<Piece> pieces, double left, double right, double y, double level, double top, Glyph first, int order) {

    boolean isTree() {
        return level < y;
    }

    double size() {
        return first.size();
    }

    double middle() {
        return (left + right) / 2;
    }

    String text() {
        return Formulas.text(pieces).strip();
    }

    /** Whether two boxes stand side by side in one row. */
    boolean isBeside(Box other) {
        double slack = 0.35 * Math.max(size(), other.size());
        return level - slack <= other.y && other.level - slack <= y;
    }
}
