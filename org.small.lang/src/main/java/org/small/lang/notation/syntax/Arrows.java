package org.small.lang.notation.syntax;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The anatomy of an arrow such as →exp: a head, and a subscript. */
public final class Arrows {
    private static final Pattern ARROW = Pattern.compile("([→↛⇓⇒⇝↠]|-+>|=+>|-/->)(.*)");

    private Arrows() {}

    public static boolean isArrow(String symbol) {
        return ARROW.matcher(symbol).matches();
    }

    /** What follows the head; empty for a bare arrow and for any other symbol. */
    public static String subscript(String symbol) {
        Matcher arrow = ARROW.matcher(symbol);
        return arrow.matches() ? arrow.group(2) : "";
    }

    public static String head(String symbol) {
        return symbol.substring(0, symbol.length() - subscript(symbol).length());
    }

    /** Whether the subscript only names the relation, and so may be left out. A star may not. */
    static boolean hasOptionalSubscript(String symbol) {
        String subscript = subscript(symbol);
        return !subscript.isEmpty() && Character.isLetterOrDigit(subscript.charAt(0)) && !subscript.endsWith("*");
    }
}
