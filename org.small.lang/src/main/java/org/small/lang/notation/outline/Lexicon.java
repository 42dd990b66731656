package org.small.lang.notation.outline;

import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/**
 * How the tokens of a grammar are written, as regular expressions. Where one has a group, the group is the token, and
 * the rest of the match counts as space.
 *
 * @param patterns by the name of a terminal rule, or by a keyword that has a spelling of its own
 * @param word gives the pattern of any other keyword that is a word
 */
public record Lexicon(Map<String, String> patterns, UnaryOperator<String> word) {
    String terminal(String name) {
        if (!patterns.containsKey(name)) {
            throw new IllegalArgumentException("the scanner has no pattern for the terminal " + name);
        }
        return patterns.get(name);
    }

    String keyword(String keyword) {
        if (patterns.containsKey(keyword)) {
            return patterns.get(keyword);
        }
        return Character.isLetter(keyword.charAt(0)) ? word.apply(keyword) : Pattern.quote(keyword);
    }

    static Pattern compile(String pattern) {
        return Pattern.compile(pattern, Pattern.MULTILINE | Pattern.UNIX_LINES);
    }
}
