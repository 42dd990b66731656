package org.small.lang.model.language;

import java.util.Locale;
import java.util.regex.Pattern;
import org.small.lang.model.text.Spellings;

/** How the names of rules and labels are compared. */
public final class RuleNames {
    private static final Pattern INNER_HYPHEN = Pattern.compile("-(?=\\w)");

    private RuleNames() {}

    /** Ignores case, underscores, braces, quotes and spaces. */
    public static String key(String name) {
        StringBuilder key = new StringBuilder();
        String lowerCase = name.toLowerCase(Locale.ROOT);
        for (int at = 0; at < lowerCase.length(); at = lowerCase.offsetByCodePoints(at, 1)) {
            int c = lowerCase.codePointAt(at);
            if ("_{}\"".indexOf(c) >= 0 || Character.isWhitespace(c)) {
                continue;
            }
            if (c < 0x80) {
                key.append((char) c);
            } else {
                key.append(Spellings.keyboard(c));
            }
        }
        return key.toString();
    }

    /** Also ignores hyphens inside the name, so that com_if_tt finds com_if-tt. */
    public static String looseKey(String name) {
        String key = key(name);
        return key.contains("-") ? INNER_HYPHEN.matcher(key).replaceAll("") : key;
    }
}
