package org.small.lang.answer.document.pdf;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Makes one sign of an arrow and the word that is centred over or under it, as if that were its subscript. */
final class ArrowNames {
    private static final Pattern ARROW = Pattern.compile("[→⟶⇒⟹⇓↛]");

    private ArrowNames() {}

    static List<Glyph> joined(List<Glyph> glyphs) {
        List<Glyph> joined = new ArrayList<>(glyphs);
        for (int i = 0; i < joined.size(); i++) {
            Glyph arrow = joined.get(i);
            if (!ARROW.matcher(arrow.text()).matches()) {
                continue;
            }
            /* The word may be drawn after the arrow, or before it. */
            int after = length(joined, i, 1);
            int before = after > 0 ? 0 : length(joined, i, -1);
            if (before + after > 0) {
                List<Glyph> all = joined.subList(i - before, i + after + 1);
                List<Glyph> word = before > 0 ? all.subList(0, before) : all.subList(1, all.size());
                Glyph sign = new Glyph(
                        word.stream().map(Glyph::text).collect(Collectors.joining("", arrow.text() + "_", " ")),
                        Math.min(arrow.left(), word.get(0).left()),
                        Math.max(arrow.right(), word.get(word.size() - 1).right()),
                        arrow.y(),
                        arrow.size(),
                        arrow.font());
                all.clear();
                i -= before;
                joined.add(i, sign);
            }
        }
        return joined;
    }

    /** The number of letters in the arrow's name, going in one direction from it. */
    private static int length(List<Glyph> glyphs, int at, int step) {
        Glyph arrow = glyphs.get(at);
        double left = Double.POSITIVE_INFINITY;
        double right = Double.NEGATIVE_INFINITY;
        int count = 0;
        for (int i = at + step; i >= 0 && i < glyphs.size() && isStacked(glyphs.get(i), arrow); i += step) {
            left = Math.min(left, glyphs.get(i).left());
            right = Math.max(right, glyphs.get(i).right());
            count++;
        }
        return Math.abs((left + right) / 2 - arrow.middle()) < 0.2 * arrow.size() ? count : 0;
    }

    private static boolean isStacked(Glyph letter, Glyph arrow) {
        double rise = Math.abs(letter.y() - arrow.y()) / arrow.size();
        return rise > 0.3
                && rise < 1.1
                && letter.size() <= arrow.size()
                && letter.text().matches("\\p{L}+");
    }
}
