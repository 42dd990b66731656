package org.small.lang.answer.layout.words;

import java.util.List;
import java.util.Optional;

/** A part of a sentence. Its bounds count tokens. */
public record Stretch(Kind kind, List<Piece> pieces) {

    public enum Kind {
        /** Words and punctuation. */
        WORDS,
        /** A term that is only mentioned, and so is neither true nor false. */
        TERM,
        /** A formula or a judgment, or what looks like one and does not parse. It must be checked. */
        CLAIM,
        /** That two things are equivalent, or are not. */
        THESIS
    }

    /** Tokens as they are, or words with the symbols that they stand for: `is stuck` stands for ↛. */
    public record Piece(int from, int to, Optional<String> symbols) {
        static Piece of(int from, int to) {
            return new Piece(from, to, Optional.empty());
        }

        static Piece meaning(String symbols, int from, int to) {
            return new Piece(from, to, Optional.of(symbols));
        }
    }

    static Stretch of(Kind kind, int from, int to) {
        return new Stretch(kind, List.of(Piece.of(from, to)));
    }

    public int from() {
        return pieces.get(0).from();
    }

    public int to() {
        return pieces.get(pieces.size() - 1).to();
    }

    public boolean is(Kind other) {
        return kind == other;
    }
}
