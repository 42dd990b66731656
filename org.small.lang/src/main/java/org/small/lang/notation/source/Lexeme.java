package org.small.lang.notation.source;

import java.util.Optional;

/**
 * A token of a file's outline, as a stretch of its plain text.
 *
 * @param type a keyword of the Xtext grammar in its quotes, or the name of a terminal rule
 */
public record Lexeme(String type, int from, int to) {
    public static final String ID = "RULE_ID";
    public static final String STRETCH = "RULE_STRETCH";
    public static final String END = "RULE_END";

    public static String keyword(String keyword) {
        return "'" + keyword + "'";
    }

    /** The stretch without the white space around it, if anything is left. */
    public static Optional<Lexeme> trimmed(String type, String text, int from, int to) {
        int start = from;
        int end = to;
        while (start < end && Character.isWhitespace(text.charAt(start))) {
            start++;
        }
        while (start < end && Character.isWhitespace(text.charAt(end - 1))) {
            end--;
        }
        return start < end ? Optional.of(new Lexeme(type, start, end)) : Optional.empty();
    }
}
