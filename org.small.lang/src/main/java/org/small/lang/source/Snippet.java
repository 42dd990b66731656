package org.small.lang.source;

import java.util.List;
import org.small.lang.message.Diagnostic;
import org.small.lang.message.Message;
import org.small.lang.syntax.Token;
import org.small.lang.syntax.Tokenizer;
import org.small.lang.text.Span;

/** A stretch of a document. */
public record Snippet(Document document, Span span) {

    /** The plain text, on one line. */
    public String text() {
        String text = document.plain().text(span);
        return text.chars().anyMatch(Character::isWhitespace) ? text.strip().replaceAll("\\s+", " ") : text;
    }

    /** The text exactly as it was written, on one line. */
    public String verbatim() {
        return document.source().text(span).strip().replaceAll("\\s+", " ");
    }

    public List<Token> tokens(Tokenizer tokenizer) {
        return tokenizer.tokens(document.plain(), span);
    }

    public Diagnostic diagnostic(Message message) {
        return document.diagnostic(span, message);
    }
}
