package org.small.lang.answer.layout.latex;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.small.lang.answer.layout.latex.Token.Kind;
import org.small.lang.model.text.Source;
import org.small.lang.model.text.Span;

/** Cuts LaTeX into tokens. */
final class Lexer {
    private static final Pattern COMMAND = Pattern.compile("\\\\([A-Za-z@]++|[^\\r\\n])?");
    private static final Pattern VERBATIM =
            Pattern.compile("\\\\begin\\h*+\\{(verbatim\\*?|[BL]?Verbatim|lstlisting|alltt|minted"
                    + "|comment)}(?:\\[[^\\]]{0,500}+])?(?:(?<=minted}|])\\{\\w++})?");
    private static final Pattern INLINE_VERBATIM =
            Pattern.compile("\\\\(?:verb\\*?|lstinline)(?:\\{([^}\\r\\n]{0,500}+)}|([^A-Za-z\\s\\[])(.{0,500}?)\\2)");
    private static final Pattern LANGUAGE_LINE = Pattern.compile("%++\\h*+small:\\h*+(use\\h.*+)");

    /** Some kinds of Markdown need the backslash of a display doubled. */
    private static final Pattern ESCAPED_DISPLAY = Pattern.compile("\\\\{2}[\\[\\]](?=\\h*+(?:\\R|$))");

    private static final Pattern LINE_END = Pattern.compile("\\R");
    private static final Pattern WHITE = Pattern.compile("(?:\\h|\\R)++");

    private final String text;
    private final boolean onlyLatex;
    private final Map<Integer, Integer> smallComments = new HashMap<>();
    private final List<Token> tokens = new ArrayList<>();
    private int at;
    private boolean lineIsBlank = true;

    private Lexer(String text, boolean onlyLatex, List<Span> comments) {
        this.text = text;
        this.onlyLatex = onlyLatex;
        comments.forEach(comment -> smallComments.put(comment.start(), comment.end()));
    }

    /**
     * Takes whether the text is LaTeX throughout, and not Small's notation with some LaTeX in it; and where Small's own
     * comments stand in it.
     */
    static List<Token> tokens(String text, boolean onlyLatex, List<Span> comments) {
        Lexer lexer = new Lexer(text, onlyLatex, comments);
        while (lexer.at < text.length()) {
            lexer.next();
        }
        return lexer.tokens;
    }

    private void next() {
        int c = text.codePointAt(at);
        if (smallComments.containsKey(at)) {
            add(Kind.COMMENT, "", smallComments.get(at));
        } else if ((c == '%' && (onlyLatex || cannotBeRemainder())) || (lineIsBlank && text.startsWith("//", at))) {
            comment();
        } else if (c == '\\') {
            command();
        } else if ((c <= ' ' || c > '~') && ahead(WHITE).isPresent()) {
            Matcher white = ahead(WHITE).orElseThrow();
            long lines = LINE_END.matcher(white.group()).results().limit(2).count();
            boolean startsLine = lines > 0 || lineIsBlank;
            add(lines == 0 ? Kind.SPACE : lines == 1 ? Kind.NEWLINE : Kind.PARAGRAPH, " ", white.end());
            lineIsBlank = startsLine;
        } else {
            Kind kind = c == '{' ? Kind.OPEN : c == '}' ? Kind.CLOSE : Kind.CHARACTER;
            add(kind, Character.toString(c), at + Character.charCount(c));
        }
    }

    /** In Small's notation `%` is an operator, where it has an operand on each side. */
    private boolean cannotBeRemainder() {
        int before = at - 1;
        while (before >= 0 && text.charAt(before) == ' ') {
            before--;
        }
        return lineIsBlank || "{}$&\\".indexOf(text.charAt(before)) >= 0 || lineEnd() == at + 1;
    }

    private int lineEnd() {
        int end = at;
        while (end < text.length() && !Source.endsLine(text.charAt(end))) {
            end++;
        }
        return end;
    }

    private void comment() {
        Optional<Matcher> language = ahead(LANGUAGE_LINE);
        if (language.isPresent()) {
            at = language.get().start(1);
            add(Kind.VERBATIM, language.get().group(1), language.get().end());
        } else {
            add(Kind.COMMENT, "", lineEnd());
        }
    }

    private void command() {
        Optional<Matcher> block = ahead(VERBATIM);
        Optional<Matcher> inline = ahead(INLINE_VERBATIM);
        if (!onlyLatex && lineIsBlank && ahead(ESCAPED_DISPLAY).isPresent()) {
            add(Kind.PARAGRAPH, " ", ahead(ESCAPED_DISPLAY).orElseThrow().end());
        } else if (block.isPresent()) {
            verbatim(block.get());
        } else if (inline.isPresent()) {
            int group = inline.get().group(1) == null ? 3 : 1;
            at = inline.get().start(group);
            add(Kind.VERBATIM, inline.get().group(group), inline.get().end(group));
            at = inline.get().end();
        } else {
            Matcher command = ahead(COMMAND).orElseThrow();
            add(Kind.COMMAND, command.group(1) == null ? " " : command.group(1), command.end());
        }
    }

    /** A `comment` environment that never ends hides nothing. */
    private void verbatim(Matcher begin) {
        String ending = "\\end{" + begin.group(1) + "}";
        int found = text.indexOf(ending, begin.end());
        int end = found < 0 ? text.length() : found;
        add(Kind.PARAGRAPH, " ", begin.end());
        boolean hidden = found >= 0 && begin.group(1).equals("comment");
        if (end > at) {
            add(hidden ? Kind.COMMENT : Kind.VERBATIM, text.substring(at, end), end);
        }
        if (found >= 0) {
            add(Kind.PARAGRAPH, " ", end + ending.length());
        }
    }

    private Optional<Matcher> ahead(Pattern pattern) {
        return Optional.of(pattern.matcher(text).region(at, text.length())).filter(Matcher::lookingAt);
    }

    private void add(Kind kind, String content, int end) {
        tokens.add(new Token(kind, content, new Span(at, end)));
        at = end;
        lineIsBlank = false;
    }
}
