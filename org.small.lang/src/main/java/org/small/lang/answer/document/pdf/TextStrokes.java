package org.small.lang.answer.document.pdf;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import org.small.lang.answer.document.content.Formulas;

/** Takes the strokes that belong to a text out of those that may be bars: underscores, and lines through or over it. */
final class TextStrokes {
    private final List<Glyph> glyphs;
    private final List<Stroke> bars = new ArrayList<>();

    private TextStrokes(List<Glyph> glyphs) {
        this.glyphs = new ArrayList<>(glyphs);
    }

    static Ink.Page applied(List<Glyph> glyphs, List<Stroke> strokes) {
        TextStrokes page = new TextStrokes(glyphs);
        for (Stroke stroke : joined(strokes)) {
            if (!page.strikesOut(stroke) && !page.isUnderscore(stroke) && !page.marksOperand(stroke)) {
                page.bars.add(stroke);
            }
        }
        return new Ink.Page(page.glyphs, page.bars);
    }

    /** One bar may be drawn in pieces. */
    private static List<Stroke> joined(List<Stroke> strokes) {
        List<Stroke> joined = new ArrayList<>();
        for (Stroke next : strokes) {
            Stroke last = joined.isEmpty() ? null : joined.get(joined.size() - 1);
            if (last != null && Math.abs(last.y() - next.y()) < 0.1 && last.spans(next.left() - 0.1)) {
                joined.set(joined.size() - 1, new Stroke(last.left(), Math.max(last.right(), next.right()), last.y()));
            } else {
                joined.add(next);
            }
        }
        return joined;
    }

    /** The glyphs within a stroke's width whose baseline is between so many ems below it; above, if negative. */
    private List<Glyph> near(Stroke stroke, double from, double to) {
        List<Glyph> near = new ArrayList<>();
        for (Glyph glyph : glyphs) {
            double below = (glyph.y() - stroke.y()) / glyph.size();
            if (below > from && below < to && stroke.spans(glyph.middle())) {
                near.add(glyph);
            }
        }
        return near;
    }

    private boolean strikesOut(Stroke stroke) {
        if (near(stroke, 0.15, 0.4).isEmpty()) {
            return false;
        }
        return glyphs.removeAll(new HashSet<>(near(stroke, -0.1, 0.75)));
    }

    /** TeX's oldest fonts have no underscore, and draw one. */
    private boolean isUnderscore(Stroke stroke) {
        for (int i = glyphs.size() - 1; i >= 0; i--) {
            Glyph before = glyphs.get(i);
            double em = before.size();
            double gap = (stroke.left() - before.right()) / em;
            if (Math.abs(before.y() - stroke.y()) < 0.1 * em
                    && gap > -0.02
                    && gap < 0.75
                    && stroke.width() < 0.8 * em) {
                glyphs.add(i + 1, new Glyph("_", before.right(), stroke.right(), before.y(), em, before.font()));
                return true;
            }
        }
        return false;
    }

    /** A line that fits one numeral or name, with nothing on its other side, underlines or overlines it. */
    private boolean marksOperand(Stroke stroke) {
        List<Glyph> above = near(stroke, -0.45, 0.1);
        List<Glyph> below = near(stroke, 0.4, 1.2);
        if (fits(stroke, above) && !isCentred(stroke, below)) {
            return true;
        } else if (fits(stroke, below) && !isCentred(stroke, near(stroke, -0.8, 0.1)) && below.size() <= 2) {
            Glyph letter = below.get(0);
            String barred = Character.isDigit(letter.text().charAt(0)) ? letter.text() : letter.text() + "\u0304";
            glyphs.set(glyphs.indexOf(letter), letter.reading(barred));
            return true;
        }
        return false;
    }

    private static boolean fits(Stroke stroke, List<Glyph> text) {
        return isCentred(stroke, text)
                && text.get(0).left() - stroke.left() < 0.1 * text.get(0).size()
                && text.stream().noneMatch(it -> Formulas.hasRelation(it.text()));
    }

    private static boolean isCentred(Stroke stroke, List<Glyph> text) {
        return !text.isEmpty()
                && Math.abs((text.get(0).left() + text.get(text.size() - 1).right()) / 2 - stroke.middle())
                        < 0.1 * text.get(0).size();
    }
}
