package org.small.lang.tutor.render;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.small.lang.model.text.Columns;
import org.small.lang.model.text.Span;

/** Places a tree on a grid of characters, with row 0 at the bottom. Text and SVG are both drawn from this. */
public final class TreeLayout {
    private static final int GAP = 3;

    /** Something that starts at a column of a row. */
    public sealed interface Piece {
        int column();

        int row();

        ProofTree.Status status();

        Optional<Span> origin();
    }

    public record Words(int column, int row, String text, ProofTree.Status status, Optional<Span> origin)
            implements Piece {}

    public record Bar(int column, int row, int length, ProofTree.Status status, Optional<Span> origin)
            implements Piece {}

    /** A placed tree: its whole width, and the columns that its conclusion takes. */
    private record Box(int width, int from, int to, List<Piece> pieces) {}

    private TreeLayout() {}

    public static List<Piece> pieces(ProofTree tree) {
        return box(tree).pieces();
    }

    public static int width(ProofTree tree) {
        return box(tree).width();
    }

    public static int height(ProofTree tree) {
        return 1 + pieces(tree).stream().mapToInt(Piece::row).max().orElse(0);
    }

    private static Box box(ProofTree tree) {
        String conclusion = tree.conclusion().plain();
        int length = Columns.width(conclusion);
        if (!tree.hasBar()) {
            String above = tree.isCut() ? tree.citation() : "";
            int width = Math.max(length, Columns.width(above));
            List<Piece> pieces = new ArrayList<>(
                    List.of(new Words((width - length) / 2, 0, conclusion, ProofTree.Status.VALID, tree.origin())));
            if (tree.isCut()) {
                pieces.add(new Words(width / 2, 1, "⋮", tree.status(), tree.origin()));
                pieces.add(new Words((width - Columns.width(above)) / 2, 2, above, tree.status(), tree.origin()));
            }
            return new Box(width, (width - length) / 2, (width + length) / 2, pieces);
        }
        Box above = row(tree.premises().stream().map(TreeLayout::box).toList());
        int barLength = Math.max(length, above.to() - above.from());
        int barStart = above.from() - (barLength - (above.to() - above.from())) / 2;
        int shift = Math.max(0, -barStart);
        int from = barStart + shift + (barLength - length) / 2;
        int barEnd = barStart + shift + barLength;
        List<Piece> pieces = moved(above.pieces(), shift, 2);
        pieces.add(new Bar(barStart + shift, 1, barLength, tree.status(), tree.origin()));
        pieces.add(new Words(barEnd + 1, 1, tree.caption(), tree.status(), tree.origin()));
        pieces.add(new Words(from, 0, conclusion, ProofTree.Status.VALID, tree.origin()));
        return new Box(
                Math.max(above.width() + shift, barEnd + 1 + Columns.width(tree.caption())),
                from,
                from + length,
                pieces);
    }

    private static Box row(List<Box> boxes) {
        List<Piece> pieces = new ArrayList<>();
        int start = 0;
        int to = 0;
        for (Box box : boxes) {
            pieces.addAll(moved(box.pieces(), start, 0));
            to = start + box.to();
            start += box.width() + GAP;
        }
        return new Box(
                Math.max(0, start - GAP), boxes.isEmpty() ? 0 : boxes.get(0).from(), to, pieces);
    }

    private static List<Piece> moved(List<Piece> pieces, int columns, int rows) {
        List<Piece> moved = new ArrayList<>();
        for (Piece piece : pieces) {
            moved.add(
                    piece instanceof Words words
                            ? new Words(
                                    words.column() + columns,
                                    words.row() + rows,
                                    words.text(),
                                    words.status(),
                                    words.origin())
                            : new Bar(
                                    piece.column() + columns,
                                    piece.row() + rows,
                                    ((Bar) piece).length(),
                                    piece.status(),
                                    piece.origin()));
        }
        return moved;
    }
}
