package org.small.lang.answer.document.pdf;

import java.util.ArrayList;
import java.util.List;
import org.small.lang.answer.document.content.Piece;

/** Gathers glyphs into stretches of text, each on one baseline with its scripts. All constants are in ems. */
final class Runs {
    private static final double SPACE = 0.155;
    /** Wider than any space between words, and narrower than a quad. */
    private static final double GAP = 0.75;

    private static final double SAME_LINE = 0.08;
    private static final double HIGHEST_SCRIPT = 0.85;
    private static final double LOWEST_SCRIPT = 0.45;
    private static final double AROUND_BAR = 1.3;

    private final List<Glyph> glyphs;
    private final List<Stroke> bars;

    private Runs(Ink.Page page) {
        glyphs = page.glyphs();
        bars = page.strokes();
    }

    static List<Box> of(Ink.Page page) {
        Runs runs = new Runs(page);
        List<Box> boxes = new ArrayList<>();
        for (int start = 0; start < runs.glyphs.size(); ) {
            int end = runs.end(start);
            List<Glyph> run = runs.glyphs.subList(start, end);
            Glyph first = run.get(0);
            double right = run.stream().mapToDouble(Glyph::right).max().orElseThrow();
            boxes.add(new Box(pieces(run), first.left(), right, first.y(), first.y(), first.y(), first, start));
            start = end;
        }
        return boxes;
    }

    private int end(int start) {
        Glyph first = glyphs.get(start);
        double em = first.size();
        double right = first.right();
        /* A second script starts back where the last glyph of the baseline ended. */
        double earliest = first.left();
        for (int i = start + 1; i < glyphs.size(); i++) {
            Glyph next = glyphs.get(i);
            boolean onLine = height(next, first) == Piece.Height.BASE;
            double drop = (next.y() - first.y()) / em;
            boolean isScript = drop > -HIGHEST_SCRIPT && drop < LOWEST_SCRIPT && next.size() < 1.01 * em;
            boolean follows = next.left() >= earliest - SPACE * em && next.left() < right + GAP * em;
            if (!follows || !(onLine || isScript) || (!onLine && crossesBar(first, glyphs.get(i - 1), next))) {
                return i;
            }
            right = Math.max(right, next.right());
            earliest = onLine ? next.left() : earliest;
        }
        return glyphs.size();
    }

    /** A name beside a bar looks like a script of the conclusion, and a small conclusion like one of a premise. */
    private boolean crossesBar(Glyph first, Glyph last, Glyph next) {
        if (Math.abs(last.y() - next.y()) < SAME_LINE * last.size()) {
            return false;
        }
        for (Stroke bar : bars) {
            boolean hasLast = bar.spans(last.middle());
            boolean hasNext = bar.spans(next.middle());
            boolean between = (last.y() - bar.y()) * (next.y() - bar.y()) < 0;
            if (Math.abs(bar.y() - first.y()) < AROUND_BAR * first.size()
                    && (hasLast != hasNext || (hasLast && between))) {
                return true;
            }
        }
        return false;
    }

    private static Piece.Height height(Glyph glyph, Glyph first) {
        double drop = (glyph.y() - first.y()) / first.size();
        boolean isLargeBracket = glyph.font().matches("CMEX.*|LMMathExtension.*") && Math.abs(drop) < 1.5;
        if (Math.abs(drop) < SAME_LINE || isLargeBracket) {
            return Piece.Height.BASE;
        }
        return drop < 0 ? Piece.Height.RAISED : Piece.Height.LOWERED;
    }

    private static List<Piece> pieces(List<Glyph> run) {
        Glyph first = run.get(0);
        List<Piece> pieces = new ArrayList<>();
        double right = first.left();
        Glyph last = first;
        for (Glyph glyph : run) {
            Piece.Height height = height(glyph, first);
            boolean spaced = glyph.left() - right > SPACE * first.size() || startsWord(last, glyph);
            if (height != Piece.Height.BASE) {
                pieces.add(Piece.of(glyph.text(), height));
            } else {
                pieces.add(new Piece.Text((spaced ? " " : "") + glyph.text()));
            }
            right = Math.max(right, glyph.right());
            last = glyph;
        }
        return pieces;
    }

    /** Mathematics puts no space between a keyword and a variable, but sets them in two fonts. */
    private static boolean startsWord(Glyph last, Glyph next) {
        return !last.font().equals(next.font())
                && last.size() == next.size()
                && (last.text() + next.text()).matches("[A-Za-z]+");
    }
}
