package org.small.lang.notation.syntax;

import java.util.List;
import org.small.lang.model.text.Span;

/**
 * A word, a number, a quotation or one other character. A symbol of several characters is a run of glued
 * tokens, which only the grammar can cut: whether {@code >=} is one symbol depends on where it stands.
 *
 * @param text the characters as written
 * @param key the same for all spellings of a name: σ0 for sigma_0
 * @param depth the number of brackets open before it
 */
public record Token(Type type, String text, String key, int start, int end, Gap gap, int depth) {
    public enum Type {
        WORD,
        NUMBER,
        QUOTED,
        SYMBOL
    }

    /** What stands between a token and the one before. */
    public enum Gap {
        NONE,
        SPACE,
        WIDE,
        LINE
    }

    /** A long file has a million tokens, so each keeps two numbers and no span. */
    public Token(Type type, String text, String key, Span span, Gap gap, int depth) {
        this(type, text, key, span.start(), span.end(), gap, depth);
    }

    public Span span() {
        return new Span(start, end);
    }

    public boolean is(String symbol) {
        return type != Type.QUOTED && key.equals(symbol);
    }

    public boolean isWord() {
        return type == Type.WORD;
    }

    public boolean glued() {
        return gap == Gap.NONE;
    }

    public static Span span(List<Token> tokens) {
        return tokens.get(0).span().through(tokens.get(tokens.size() - 1).span());
    }
}
