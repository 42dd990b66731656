package org.small.lang.language;

import java.util.Locale;
import java.util.regex.Pattern;
import org.small.lang.text.Spellings;

/** How the names of rules and labels are compared. */
public final class RuleNames {
    private static final Pattern INNER_HYPHEN = Pattern.compile("-(?=\\w)");

    private RuleNames() {}

    /** Ignores case, underscores, braces, quotes and spaces. */
    public static String key(String name) {
        StringBuilder key = new StringBuilder();
        name.toLowerCase(Locale.ROOT)
                .codePoints()
                .filter(c -> "_{}\"".indexOf(c) < 0 && !Character.isWhitespace(c))
                .forEach(c -> key.append(c < 0x80 ? Character.toString(c) : Spellings.keyboard(c)));
        return key.toString();
    }

    /** Also ignores hyphens inside the name, so that com_if_tt finds com_if-tt. */
    public static String looseKey(String name) {
        return INNER_HYPHEN.matcher(key(name)).replaceAll("");
    }
}
