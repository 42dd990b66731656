package org.small.lang.ide;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.small.lang.answer.step.Derivation;
import org.small.lang.answer.step.Exercise;
import org.small.lang.model.text.Columns;
import org.small.lang.model.text.Span;
import org.small.lang.notation.message.Catalogue;
import org.small.lang.tutor.render.DerivationPages;
import org.small.lang.tutor.render.Page;
import org.small.lang.tutor.render.ProofTree;
import org.small.lang.tutor.render.TextPages;
import org.small.lang.tutor.render.TreeLayout;

/** Lays out the derivation at the cursor, from its root. */
final class Drawings {

    private final List<Drawing.Piece> pieces = new ArrayList<>();
    private int rows;

    private Drawings() {}

    static Optional<Drawing> at(CheckedDerivations file, int offset, Catalogue catalogue) {
        return file.exerciseAt(offset)
                .flatMap(exercise -> nearest(exercise, offset)
                        .map(derivation -> new Drawings()
                                .of(DerivationPages.trees(
                                        file.report(), exercise, root(derivation, exercise), catalogue))))
                .filter(drawing -> !drawing.pieces().isEmpty());
    }

    private static Optional<Derivation> nearest(Exercise exercise, int offset) {
        return exercise.derivations().stream()
                .reduce((earlier, later) -> later.span().start() <= offset ? later : earlier);
    }

    private static Derivation root(Derivation start, Exercise exercise) {
        Map<Derivation, Derivation> citers = new HashMap<>();
        for (Derivation citer : exercise.derivations()) {
            citer.steps()
                    .forEach(top -> top.forEach(step -> step.citations()
                            .forEach(cited -> cited.target().ifPresent(target -> citers.putIfAbsent(target, citer)))));
        }
        Derivation root = start;
        while (citers.containsKey(root)) {
            root = citers.remove(root);
        }
        return root;
    }

    private Drawing of(List<Page.Block> blocks) {
        for (Page.Block block : blocks) {
            if (block instanceof Page.Figure figure) {
                figure(figure);
            } else {
                TextPages.lines(block).forEach(line -> words(line, Optional.empty()));
            }
        }
        int columns = pieces.stream()
                .mapToInt(piece -> piece.column() + piece.width())
                .max()
                .orElse(0);
        return new Drawing(columns, rows, List.copyOf(pieces));
    }

    private void words(String line, Optional<Span> origin) {
        pieces.add(new Drawing.Piece(0, rows++, Columns.width(line), line, ProofTree.Status.VALID, origin));
    }

    private void figure(Page.Figure figure) {
        if (!figure.label().isEmpty()) {
            words("(" + figure.label() + "):", figure.tree().origin());
        }
        int bottom = rows + TreeLayout.height(figure.tree()) - 1;
        for (TreeLayout.Piece piece : TreeLayout.pieces(figure.tree())) {
            String text = piece instanceof TreeLayout.Words words ? words.text() : "";
            int width = piece instanceof TreeLayout.Bar bar ? bar.length() : Columns.width(text);
            if (width > 0) {
                pieces.add(new Drawing.Piece(
                        piece.column(), bottom - piece.row(), width, text, piece.status(), piece.origin()));
            }
        }
        rows = bottom + 2;
    }
}
