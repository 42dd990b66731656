package org.small.lang.answer.layout.typst;

import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.small.lang.answer.layout.markup.Printed;
import org.small.lang.answer.layout.markup.Printed.Gap;
import org.small.lang.answer.layout.markup.Printed.Ink;
import org.small.lang.answer.layout.markup.Printed.Width;
import org.small.lang.answer.layout.typst.Syntax.Literal;
import org.small.lang.model.limit.Limit;
import org.small.lang.model.limit.Limits;
import org.small.lang.model.text.Span;
import org.small.lang.notation.message.Code;
import org.small.lang.notation.source.MeteredText;

/** A place in a Typst file, which the three parsers share. */
final class Cursor {
    private static final Pattern COMMENT = Pattern.compile("//(?! ?small: *+use )[^\\r\\n]*+|//(?: ?small:)|/\\*");
    private static final Pattern WHITE = Pattern.compile("(?:\\h|\\R)++");
    private static final Pattern LINE_END = Pattern.compile("\\R");

    private final String text;
    private final MeteredText metered;
    private final Limits limits;
    private int at;
    private int depth;
    private boolean commentsClose = true;

    Cursor(String text, Limits limits) {
        this.limits = limits;
        this.text = text;
        this.metered = new MeteredText(text, limits);
    }

    boolean atEnd() {
        return at >= text.length();
    }

    int offset() {
        return at;
    }

    void moveTo(int offset) {
        at = offset;
    }

    /** The next character, or 0 at the end. */
    char peek() {
        return atEnd() ? 0 : metered.charAt(at);
    }

    Span since(int start) {
        return new Span(start, at);
    }

    CharSequence textSince(int start) {
        return metered.subSequence(start, at);
    }

    boolean skip(String expected) {
        boolean found = text.startsWith(expected, at);
        at += found ? expected.length() : 0;
        return found;
    }

    Optional<Matcher> sees(Pattern pattern) {
        return Optional.of(pattern.matcher(metered).region(at, text.length()).useTransparentBounds(true))
                .filter(Matcher::lookingAt);
    }

    Optional<Matcher> take(Pattern pattern) {
        Optional<Matcher> found = sees(pattern);
        found.ifPresent(it -> at = it.end());
        return found;
    }

    /** Reads one character. */
    Syntax character() {
        int start = at;
        at = text.offsetByCodePoints(at, 1);
        return ink(text.substring(start, at), start);
    }

    Syntax ink(String printed, int start) {
        return new Literal(new Ink(printed, since(start)));
    }

    Syntax gap(Width width, int start) {
        return new Literal(new Gap(width, since(start)));
    }

    /** The error for a bracket that opens here and never closes. */
    Syntax unclosed(int start) {
        Span sign = new Span(start, start + 1);
        return new Literal(Printed.fault(sign, Code.UNBALANCED.variant("sign", text.substring(start, start + 1))));
    }

    /** Reads white space or a comment, if one comes next. */
    Optional<Syntax> space() {
        int start = at;
        if (peek() == '/') {
            return comment() ? Optional.of(gap(Width.EDGE, start)) : Optional.empty();
        }
        return peek() > ' ' && peek() <= '~'
                ? Optional.empty()
                : take(WHITE).map(white -> {
                    long lines =
                            LINE_END.matcher(white.group()).results().limit(2).count();
                    return gap(lines == 0 ? Width.SPACE : lines == 1 ? Width.NEWLINE : Width.PARAGRAPH, start);
                });
    }

    void skipSpaces() {
        Optional<Syntax> space = space();
        while (space.isPresent()) {
            space = space();
        }
    }

    /** Comments nest. One that never closes hides nothing. Of `// small: use name`, the last two words are text. */
    private boolean comment() {
        int start = at;
        Optional<Matcher> mark = take(COMMENT);
        int open = mark.filter(it -> it.group().equals("/*")).isPresent() ? 1 : 0;
        while (open > 0 && commentsClose && !atEnd()) {
            int change = skip("/*") ? 1 : skip("*/") ? -1 : 0;
            open += change;
            at += change == 0 ? 1 : 0;
        }
        if (open > 0) {
            commentsClose = false;
            at = start;
        }
        return at > start;
    }

    /** Parses something that may hold more of its kind. */
    <T> T nested(Supplier<T> parser) {
        limits.check(Limit.NESTING, ++depth);
        T parsed = parser.get();
        depth--;
        return parsed;
    }
}
