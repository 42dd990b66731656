package org.small.lang.model.text;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.small.lang.model.limit.Limit;

/** Finds the three kinds of comment. */
final class Comments {
    static final int UNCLOSED = -1;

    /** A rule name such as (exp_*) does not close the comment that mentions it. */
    private static final Pattern STARRED_NAME = Pattern.compile("\\(\\w+\\*\\)");

    private Comments() {}

    /** The end of the comment that starts here, {@code start} if none does, or {@link #UNCLOSED}. */
    static int end(String text, int start) {
        if (text.startsWith("//", start)) {
            int end = start;
            while (end < text.length() && !Source.endsLine(text.charAt(end))) {
                end++;
            }
            return end;
        }
        if (text.startsWith("/*", start)) {
            int close = text.indexOf("*/", start + 2);
            return close < 0 ? UNCLOSED : close + 2;
        }
        return opensNested(text, start) ? nestedEnd(text, start) : start;
    }

    /** Tells a comment from a phrase such as (*p), whose bracket closes without a star. */
    private static boolean opensNested(String text, int start) {
        if (!text.startsWith("(*", start) || text.startsWith("(*)", start)) {
            return false;
        }
        if (start + 2 == text.length() || Character.isWhitespace(text.charAt(start + 2))) {
            return true;
        }
        int depth = 1;
        for (int i = start + 2; i < text.length() && depth <= Limit.NESTING.value(); i++) {
            char c = text.charAt(i);
            if (Source.endsLine(c)) {
                break;
            } else if (c == '(') {
                depth++;
            } else if (c == ')' && --depth == 0) {
                return text.charAt(i - 1) == '*';
            }
        }
        return true;
    }

    private static int nestedEnd(String text, int start) {
        Matcher name = STARRED_NAME.matcher(text);
        int depth = 0;
        int i = start;
        while (i < text.length()) {
            if (text.startsWith("(*", i)) {
                depth++;
                i += 2;
            } else if (text.startsWith("*)", i)) {
                i += 2;
                if (--depth == 0) {
                    return i;
                }
            } else {
                i = text.charAt(i) == '(' && name.region(i, text.length()).lookingAt() ? name.end() : i + 1;
            }
        }
        return UNCLOSED;
    }
}
