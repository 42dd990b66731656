package org.small.lang.answer.document.pdf;

import java.text.Normalizer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;

/** Joins the glyphs that TeX lays over one another to make one sign, such as ↦, ⟶, ≠, ⟦ and σ̄. */
final class Composites {
    private static final Map<String, String> OVERLAPPING = Map.of(
            "−→", "→", "−−", "−", "←−", "←", "←→", "↔", "=⇒", "⇒", "⇐⇒", "⇔", "[[", "⟦", "]]", "⟧", "|=", "⊨", "/∈",
            "∉");
    private static final Map<String, String> ACCENTS = Map.of(
            "¯", "\u0304", "ˉ", "\u0304", "ˆ", "\u0302", "˜", "\u0303", "˙", "\u0307", "¨", "\u0308", "´", "\u0301",
            "`", "\u0300", "ˇ", "\u030C", "\u20D7", "\u20D7");
    /** In ems. Rounding alone does not bring two glyphs so close. */
    private static final double OVERLAP = 0.06;

    private Composites() {}

    /** It goes from the right, so that the stroke of `\not\longrightarrow` meets a whole arrow. */
    static List<Glyph> joined(List<Glyph> glyphs) {
        Deque<Glyph> joined = new ArrayDeque<>();
        for (int i = glyphs.size() - 1; i >= 0; i--) {
            Glyph first = glyphs.get(i);
            Glyph second = joined.peek();
            String sign = second == null ? "" : sign(first, second);
            if (sign.isEmpty()) {
                joined.push(first);
            } else {
                joined.pop();
                joined.push(new Glyph(
                        Normalizer.normalize(sign, Normalizer.Form.NFC),
                        Math.min(first.left(), second.left()),
                        Math.max(first.right(), second.right()),
                        sign.equals("⋮") ? Math.max(first.y(), second.y()) : second.y(),
                        second.size(),
                        second.font()));
            }
        }
        return List.copyOf(joined);
    }

    /** Empty if they are two signs. */
    private static String sign(Glyph first, Glyph second) {
        double em = second.size();
        double rise = Math.abs(first.y() - second.y());
        if (first.text().matches("[.·]") && second.text().matches("[.·⋮]") && rise > 0.1 * em && rise < 2.5 * em) {
            return Math.abs(first.left() - second.left()) < OVERLAP * em ? "⋮" : "";
        } else if (rise > em / 2 || second.left() > first.right() + em / 2 || second.right() < first.left() - em / 2) {
            return "";
        } else if (first.text().equals(GlyphNames.SLASH)) {
            return second.text() + GlyphNames.SLASH;
        } else if (first.text().equals(GlyphNames.STUB) && second.text().equals("→")) {
            return "↦";
        } else if (second.left() > first.right() - OVERLAP * em) {
            return "";
        }
        return ACCENTS.containsKey(first.text())
                ? second.text().replace('ı', 'i') + ACCENTS.get(first.text())
                : OVERLAPPING.getOrDefault(first.text() + second.text(), "");
    }
}
