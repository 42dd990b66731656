package org.small.lang.notation.source;

import java.util.List;
import java.util.regex.Pattern;
import org.small.lang.model.text.Span;
import org.small.lang.notation.message.Diagnostic;
import org.small.lang.notation.message.Message;
import org.small.lang.notation.syntax.Token;
import org.small.lang.notation.syntax.Tokenizer;

/** A stretch of a document. */
public record Snippet(Document document, Span span) {

    private static final Pattern SPACES = Pattern.compile("\\s+");

    /** The plain text, on one line. */
    public String text() {
        String text = document.plain().text(span);
        for (int i = 0; i < text.length(); i++) {
            if (Character.isWhitespace(text.charAt(i))) {
                return SPACES.matcher(text.strip()).replaceAll(" ");
            }
        }
        return text;
    }

    /** The snippet for a stretch of {@link #text()}. */
    public Snippet part(int from, int to) {
        return document.snippet(plainOffset(from), plainOffset(to));
    }

    /** Each run of white space is one character of {@link #text()}, or none at its start. */
    private int plainOffset(int offset) {
        String plain = document.plain().text();
        int end = document.plain().indexOf(span.end());
        int at = afterSpace(plain, document.plain().indexOf(span.start()), end);
        for (int i = 0; i < offset; i++) {
            at = Math.max(at + 1, afterSpace(plain, at, end));
        }
        return at;
    }

    private static int afterSpace(String plain, int from, int end) {
        int at = from;
        while (at < end && Character.isWhitespace(plain.charAt(at))) {
            at++;
        }
        return at;
    }

    /** The text exactly as it was written, on one line. */
    public String verbatim() {
        return SPACES.matcher(document.source().text(span).strip()).replaceAll(" ");
    }

    public List<Token> tokens(Tokenizer tokenizer) {
        return tokenizer.tokens(document.plain(), span);
    }

    public Diagnostic diagnostic(Message message) {
        return document.diagnostic(span, message);
    }
}
