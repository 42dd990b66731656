package org.small.lang.answer.document.content;

import java.util.Map;
import java.util.regex.Pattern;

/** The fonts that show a symbol in the place of a letter: in Symbol, `s` is σ. */
public final class SymbolFonts {
    public static final String UNKNOWN = "\uFFFD";

    /** Word keeps such a font's characters either at their own codes, or so much higher. */
    private static final int PRIVATE_PAGE = 0xF000;

    private static final String SYMBOL_FROM_20 =
            " !∀#∃%&∋()*+,-./0123456789:;<=>?≅ΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ[∴]⊥_‾αβχδεφγηιφκλμνοπθρστυϖωξψζ{|}∼";
    private static final String SYMBOL_FROM_A0 =
            "€ϒ′≤/∞ƒ♣♦♥♠↔←↑→↓°±″≥×∝∂•÷≠≡≈…|—↵ℵℑℜ℘⊗⊕∅∩∪⊃⊇⊄⊂⊆∈∉∠∇®©™∏√⋅¬∧∨⇔⇐⇑⇒⇓◊⟨®©™∑" + UNKNOWN.repeat(11) + "⟩∫";

    /** What Word puts in the place of `-->`, `==>`, `:)` and their kin, and its usual bullets. */
    private static final Map<Integer, String> WINGDINGS = Map.ofEntries(
            Map.entry(0x20, " "),
            Map.entry(0x4A, ":)"),
            Map.entry(0x4B, ":|"),
            Map.entry(0x4C, ":("),
            Map.entry(0xA7, "•"),
            Map.entry(0xDF, "←"),
            Map.entry(0xE0, "→"),
            Map.entry(0xE2, "↓"),
            Map.entry(0xE7, "⇐"),
            Map.entry(0xE8, "⇒"),
            Map.entry(0xF0, "⇒"),
            Map.entry(0xF2, "⇓"),
            Map.entry(0xF3, "⇔"));

    private static final Pattern SYMBOL = Pattern.compile("(?i)['\"]?Symbol ?(MT)?['\"]?(,.*)?");
    private static final Pattern DINGBATS = Pattern.compile("(?i)['\"]?(Wingdings|Webdings|MT.?Extra).*");
    private static final Pattern FIRST_WINGDINGS = Pattern.compile("(?i)['\"]?Wingdings(-Regular)?['\"]?(,.*)?");

    private SymbolFonts() {}

    public static boolean isSymbolic(String font) {
        return SYMBOL.matcher(font).matches() || DINGBATS.matcher(font).matches();
    }

    /** The characters that a text shows in a font. */
    public static String shown(String text, String font) {
        if (!isSymbolic(font)) {
            return text;
        }
        StringBuilder shown = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            int code = c >= PRIVATE_PAGE && c <= PRIVATE_PAGE + 0xFF ? c - PRIVATE_PAGE : c;
            shown.append(code < ' ' || code > 0xFF ? String.valueOf(c) : character(code, font));
        }
        return shown.toString();
    }

    private static String character(int code, String font) {
        if (!SYMBOL.matcher(font).matches()) {
            return FIRST_WINGDINGS.matcher(font).matches() ? WINGDINGS.getOrDefault(code, UNKNOWN) : UNKNOWN;
        }
        String table = code < 0xA0 ? SYMBOL_FROM_20 : SYMBOL_FROM_A0;
        int index = code - (code < 0xA0 ? 0x20 : 0xA0);
        return index < table.length() ? table.substring(index, index + 1) : UNKNOWN;
    }
}
