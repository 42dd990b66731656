package org.small.lang.ui.views;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.Transform;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.ScrollBar;
import org.small.lang.ide.Drawing;
import org.small.lang.model.text.Span;
import org.small.lang.tutor.render.ProofTree;
import org.small.lang.ui.Palette;
import org.small.lang.ui.Words;
import org.small.lang.ui.files.Regions;

/** Paints a drawing on a grid. It scrolls by itself, since a large tree is wider than a widget can be. */
final class TreeCanvas {
    private static final int MARGIN = 10;

    private final Canvas canvas;
    private Optional<Drawing> drawing = Optional.empty();
    private Point cell = new Point(1, 1);

    TreeCanvas(Composite parent, Consumer<Span> clicked) {
        canvas = new Canvas(parent, SWT.H_SCROLL | SWT.V_SCROLL | SWT.DOUBLE_BUFFERED);
        canvas.setBackground(parent.getDisplay().getSystemColor(SWT.COLOR_LIST_BACKGROUND));
        canvas.setForeground(parent.getDisplay().getSystemColor(SWT.COLOR_LIST_FOREGROUND));
        EditorFont.keep(canvas);
        canvas.addListener(SWT.Paint, event -> paint(event.gc));
        canvas.addListener(SWT.Resize, event -> measure());
        canvas.getHorizontalBar().addListener(SWT.Selection, event -> canvas.redraw());
        canvas.getVerticalBar().addListener(SWT.Selection, event -> canvas.redraw());
        canvas.addListener(SWT.MouseUp, event -> {
            if (event.button == 1) {
                stepAt(event.x, event.y).ifPresent(clicked);
            }
        });
        canvas.addListener(
                SWT.MouseMove,
                event -> canvas.setCursor(stepAt(event.x, event.y)
                        .map(step -> event.display.getSystemCursor(SWT.CURSOR_HAND))
                        .orElse(null)));
        canvas.getAccessible()
                .addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = words()));
    }

    Control control() {
        return canvas;
    }

    void show(Optional<Drawing> next) {
        drawing = next;
        measure();
        canvas.redraw();
    }

    /** Scrolls to the innermost step at that offset of the text, unless some of it is in sight. */
    void reveal(int offset) {
        List<Drawing.Piece> pieces = drawing.map(Drawing::pieces).orElse(List.of());
        Optional<Span> step = pieces.stream()
                .flatMap(piece -> piece.step().stream())
                .filter(span -> span.contains(new Span(offset, offset)))
                .min(Comparator.comparingInt(Regions::length));
        List<Rectangle> boxes = pieces.stream()
                .filter(piece -> step.isPresent() && piece.step().equals(step))
                .map(this::box)
                .toList();
        Rectangle area = canvas.getClientArea();
        if (!boxes.isEmpty() && boxes.stream().noneMatch(area::intersects)) {
            scroll(canvas.getHorizontalBar(), boxes.get(0).x - area.width / 4);
            scroll(canvas.getVerticalBar(), boxes.get(0).y - area.height / 2);
        }
    }

    private static void scroll(ScrollBar bar, int pixels) {
        bar.setSelection(Math.max(0, bar.getSelection() + pixels));
    }

    /** For a screen reader. */
    private String words() {
        return drawing.map(it -> it.pieces().stream().map(Drawing.Piece::text).collect(Collectors.joining(" ")))
                .orElse(Words.noDerivation);
    }

    private void measure() {
        GC gc = new GC(canvas);
        cell = new Point(gc.textExtent("0").x, gc.getFontMetrics().getHeight());
        gc.dispose();
        Rectangle area = canvas.getClientArea();
        fit(canvas.getHorizontalBar(), drawing.map(Drawing::columns).orElse(0), cell.x, area.width);
        fit(canvas.getVerticalBar(), drawing.map(Drawing::rows).orElse(0), cell.y, area.height);
    }

    private static void fit(ScrollBar bar, int cells, int cellSize, int room) {
        int page = Math.max(1, room);
        bar.setValues(bar.getSelection(), 0, Math.max(page, cells * cellSize + 2 * MARGIN), page, cellSize, page);
    }

    private Rectangle box(Drawing.Piece piece) {
        return new Rectangle(
                MARGIN + piece.column() * cell.x - canvas.getHorizontalBar().getSelection(),
                MARGIN + piece.row() * cell.y - canvas.getVerticalBar().getSelection(),
                piece.width() * cell.x,
                cell.y);
    }

    private Optional<Span> stepAt(int x, int y) {
        return drawing.stream()
                .flatMap(it -> it.pieces().stream())
                .filter(piece -> box(piece).contains(x, y))
                .flatMap(piece -> piece.step().stream())
                .findFirst();
    }

    private void paint(GC gc) {
        if (drawing.isEmpty()) {
            gc.drawText(Words.noDerivation, MARGIN, MARGIN, true);
            return;
        }
        Rectangle area = canvas.getClientArea();
        for (Drawing.Piece piece : drawing.orElseThrow().pieces()) {
            Rectangle box = box(piece);
            if (box.intersects(area)) {
                gc.setForeground(colour(piece.status()));
                if (piece.text().isEmpty()) {
                    paintBar(gc, box.intersection(new Rectangle(0, box.y, area.width, box.height)), piece.status());
                } else {
                    paintWords(gc, box, piece.text());
                }
            }
        }
    }

    private Color colour(ProofTree.Status status) {
        return switch (status) {
            case VALID -> canvas.getForeground();
            case OPEN -> Palette.AMBER.on(canvas);
            case WRONG -> Palette.RED.on(canvas);
        };
    }

    /** Plain, dashed for an open step, or double for a wrong one. */
    private static void paintBar(GC gc, Rectangle box, ProofTree.Status status) {
        int middle = box.y + box.height / 2;
        gc.setLineDash(status == ProofTree.Status.OPEN ? new int[] {5, 4} : null);
        for (int shift : status == ProofTree.Status.WRONG ? List.of(-2, 1) : List.of(0)) {
            gc.drawLine(box.x, middle + shift, box.x + box.width, middle + shift);
        }
    }

    /** Signs such as 𝓔 and ⟨ come from other fonts, so words that outgrow their cells are squeezed into them. */
    private static void paintWords(GC gc, Rectangle box, String words) {
        Point size = gc.stringExtent(words);
        Transform place = new Transform(gc.getDevice());
        place.translate(box.x + Math.max(0, box.width - size.x) / 2f, box.y + (box.height - size.y) / 2f);
        place.scale(Math.min(1f, (float) Math.max(1, box.width) / Math.max(1, size.x)), 1f);
        gc.setTransform(place);
        gc.drawString(words, 0, 0, true);
        gc.setTransform(null);
        place.dispose();
    }
}
