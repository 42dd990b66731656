package org.small.lang.answer.layout.latex;

import java.util.List;
import java.util.stream.Collectors;
import org.small.lang.model.text.Span;

/** One of TeX's tokens. The text of a command is its name, without the backslash. */
record Token(Kind kind, String text, Span place) {

    enum Kind {
        COMMAND,
        /** A command that keeps the meaning that it had before the author's definitions, as after `\let`. */
        ORIGINAL,
        CHARACTER,
        OPEN,
        CLOSE,
        SPACE,
        NEWLINE,
        PARAGRAPH,
        COMMENT,
        /** Text to be read as it stands. */
        VERBATIM,
        /** Stands for a file that was to be put in here. */
        MISSING_FILE
    }

    boolean is(String character) {
        return kind == Kind.CHARACTER && text.equals(character);
    }

    boolean isCommand() {
        return kind == Kind.COMMAND || kind == Kind.ORIGINAL;
    }

    boolean isCommand(String name) {
        return isCommand() && text.equals(name);
    }

    /** Whether TeX passes over it on the way to an argument. */
    boolean isSpace() {
        return kind == Kind.SPACE || kind == Kind.NEWLINE || kind == Kind.COMMENT;
    }

    boolean isSameAs(Token other) {
        return kind == other.kind && text.equals(other.text);
    }

    Token at(Span other) {
        return new Token(kind, text, other);
    }

    /** The characters of a name, such as that of a file or an environment. */
    static String text(List<Token> tokens) {
        return tokens.stream().filter(it -> !it.isSpace()).map(Token::text).collect(Collectors.joining());
    }
}
