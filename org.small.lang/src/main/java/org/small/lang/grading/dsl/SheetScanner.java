package org.small.lang.grading.dsl;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.small.lang.notation.source.Lexeme;
import org.small.lang.notation.source.MeteredText;

/** Cuts a sheet's plain text into the tokens of Sheet.xtext. A statement runs up to the next line with a keyword. */
public final class SheetScanner {
    private static final Pattern KEYWORD =
            Pattern.compile("(?im)^[ \\t\\f]*+(sheet|use|text|exercise|let|assume|derive|evaluate"
                    + "|complete|shown|prove|choose|forbid|demand|weight)(?=[\\s\"(]|$)(?!\\s*+=)");
    private static final Pattern EXERCISE =
            Pattern.compile("(?i)[ \\t]++([\\p{L}\\d](?:[.-]?[\\p{L}\\d])*+):?(?:\\s++(points?)\\s++(\\S++))?");
    private static final Pattern LET = Pattern.compile("(?s)\\s++([\\p{L}_][\\p{L}\\d_']*+)\\s*+(=)\\s*+(\\S.*)");
    private static final Pattern GOES_ON = Pattern.compile("(?:\\bin|\\|-|⊢|->|\\bthen|\\belse)\\s*\\z");
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");
    private static final Set<String> ONE_LINE = Set.of("sheet", "use", "complete", "forbid", "demand", "weight");

    private final String text;
    private final MeteredText metered;
    private final BitSet quoted = new BitSet();
    private final List<Lexeme> lexemes = new ArrayList<>();

    private SheetScanner(String text) {
        this.text = text;
        this.metered = new MeteredText(text);
        QUOTED.matcher(text).results().forEach(quote -> quoted.set(quote.start() + 1, quote.end()));
    }

    public static List<Lexeme> scan(String plainText) {
        SheetScanner scanner = new SheetScanner(plainText);
        List<MatchResult> starts = KEYWORD.matcher(plainText)
                .results()
                .filter(scanner::startsStatement)
                .toList();
        scanner.unreadable(
                0, starts.isEmpty() ? plainText.length() : starts.get(0).start());
        for (int i = 0; i < starts.size(); i++) {
            scanner.statement(
                    starts.get(i), i + 1 < starts.size() ? starts.get(i + 1).start() : plainText.length());
        }
        return scanner.lexemes;
    }

    /** A `let` may belong to the program in a goal, and any keyword to a text in quotes. */
    private boolean startsStatement(MatchResult keyword) {
        return !quoted.get(keyword.start())
                && !(keyword.group(1).equals("let")
                        && GOES_ON.matcher(metered)
                                .region(Math.max(0, keyword.start() - 40), keyword.start())
                                .find());
    }

    private void statement(MatchResult start, int end) {
        String keyword = start.group(1).toLowerCase(Locale.ROOT);
        Lexeme head = new Lexeme(Lexeme.keyword(keyword), start.start(1), start.end(1));
        int lineEnd = text.indexOf('\n', start.end());
        int to = ONE_LINE.contains(keyword) && lineEnd >= 0 ? Math.min(lineEnd, end) : end;
        Matcher parts =
                (keyword.equals("let") ? LET : EXERCISE).matcher(metered).region(start.end(), to);
        Optional<Lexeme> argument = Lexeme.trimmed(Lexeme.STRETCH, text, start.end(), to);
        if (argument.isEmpty() || ((keyword.equals("let") || keyword.equals("exercise")) && !parts.lookingAt())) {
            unreadable(start.start(), end);
            return;
        }
        lexemes.add(head);
        if (keyword.equals("let") || keyword.equals("exercise")) {
            lexemes.add(new Lexeme(Lexeme.STRETCH, parts.start(1), parts.end(1)));
            if (parts.group(2) != null) {
                lexemes.add(new Lexeme(
                        Lexeme.keyword(keyword.equals("let") ? "=" : "points"), parts.start(2), parts.end(2)));
                lexemes.add(Lexeme.trimmed(Lexeme.STRETCH, text, parts.start(3), parts.end(3))
                        .orElseThrow());
            }
            to = parts.end();
        } else {
            lexemes.add(argument.get());
        }
        unreadable(to, end);
    }

    private void unreadable(int from, int to) {
        Lexeme.trimmed("RULE_LINES", text, from, to).ifPresent(lexemes::add);
    }
}
