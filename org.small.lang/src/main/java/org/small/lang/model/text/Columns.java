package org.small.lang.model.text;

import java.util.regex.Pattern;

/** Text as a terminal shows it. */
public final class Columns {
    private static final Pattern HARMFUL =
            Pattern.compile("[\\p{Cc}\\p{Cs}\\u202A-\\u202E\\u2066-\\u2069\\uFFFE\\uFFFF]");

    private Columns() {}

    public static int width(String text) {
        return text.codePoints()
                .map(c -> {
                    int type = Character.getType(c);
                    boolean wide =
                            Character.isIdeographic(c) || (c >= 0x3000 && c <= 0x30FF) || (c >= 0xFF01 && c <= 0xFF60);
                    return type == Character.NON_SPACING_MARK || type == Character.FORMAT ? 0 : wide ? 2 : 1;
                })
                .sum();
    }

    public static String padded(String text, int width) {
        return text + " ".repeat(Math.max(0, width - width(text)));
    }

    /** A student's text must not reach a terminal as commands, or an XML file as what it cannot hold. */
    public static String harmless(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (Character.isISOControl(c) || c >= Character.MIN_SURROGATE || (c >= 0x202A && c <= 0x2069)) {
                return HARMFUL.matcher(text.replace("\t", "    ")).replaceAll("\uFFFD");
            }
        }
        return text;
    }
}
