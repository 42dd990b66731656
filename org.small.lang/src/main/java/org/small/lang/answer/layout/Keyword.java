package org.small.lang.answer.layout;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.small.lang.answer.written.Block.Role;
import org.small.lang.model.text.Decorations;
import org.small.lang.notation.source.Snippet;

/**
 * A row of the table of keywords.
 *
 * @param rest what must follow the word. Its groups `name` and `text` go into the statement.
 * @param runsOn whether the statement's text comes after that, and may take several lines
 */
record Keyword(Role role, String words, Pattern rest, boolean runsOn) {

    private static final String NUMBER = "~*+(?:n[.°o]~*+)?"
            + "(?<name>\\(?[\\p{L}\\d](?:[.-]?[\\p{L}\\d])*+\\)?(?:~*+\\(\\p{Alnum}{1,3}\\))?)?+~*+[:.)]?+(?!=)";

    /** In these patterns, `~` stands for a space within a line. */
    private static final List<Keyword> TABLE = List.of(
            of(Role.USE, "use", "~++(?<name>\"[^\"\\n]+\"|[^\\s\"]+?);?~*+(?=\\n|$)", false),
            of(Role.EXERCISE, "exercise example esercizio esempio", "(?!_)" + NUMBER, false),
            of(Role.EXERCISE, "ex es", "(?:\\.|(?=~*+\\d[\\w.]*+:?~*+(?:\\n|$)))" + NUMBER, false),
            of(Role.LET, "let", "~++(?<name>" + Decorations.NAME + ")\\s*+(?::?=|[≜≔])", true),
            of(Role.LET, "def", "\\s*+(?<name>\\$[\\w']++)\\s*+=(?<text>[^;]*+;)", false),
            of(Role.ASSUME, "assume", "(?=\\s)(?!\\s*+[=:,])", true),
            of(
                    Role.PROVE,
                    "prove",
                    "(?![\\w']|\\s*+=)(?=[^\\n=]*+=|(?:[^\\n]|\\n(?!\\n)){0,4000}?(?:[≡≢]|=[=/]=))",
                    true),
            // The condition ends at a colon that ends a line, or else at the first.
            of(
                    Role.CASE,
                    "case caso",
                    "(?![\\w']|\\s*+=)\\s*+"
                            + "(?<text>(?:[^\\n]*,~*+\\n)*+(?:[^\\n]+?(?=:~*+(?:\\n|$))|[^\\n:]++(?=:\\s))):",
                    false));

    private static final Map<String, Keyword> BY_WORD = new HashMap<>();

    static {
        TABLE.forEach(row -> List.of(row.words.split(" ")).forEach(word -> BY_WORD.put(word, row)));
    }

    /** A keyword in a text, with what its pattern matched after it. */
    record Found(Keyword keyword, int start, Matcher rest) {

        Role role() {
            return keyword.role;
        }

        Optional<Snippet> group(String group, Lines lines) {
            boolean matched = keyword.rest.pattern().contains("<" + group + ">") && rest.start(group) >= 0;
            return matched ? lines.snippet(rest.start(group), rest.end(group)) : Optional.empty();
        }
    }

    private static Keyword of(Role role, String words, String rest, boolean runsOn) {
        return new Keyword(role, words, Pattern.compile("(?i)" + rest.replace("~", Lines.GAP)), runsOn);
    }

    static Optional<Keyword> named(String word) {
        return Optional.ofNullable(BY_WORD.get(word.toLowerCase(Locale.ROOT)));
    }
}
