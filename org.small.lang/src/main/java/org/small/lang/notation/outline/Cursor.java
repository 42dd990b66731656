package org.small.lang.notation.outline;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.small.lang.model.text.Span;
import org.small.lang.notation.source.Lexeme;
import org.small.lang.notation.source.MeteredText;

/** A place in one block of a file's plain text, with the tokens up to there. Each step says whether it succeeded. */
public final class Cursor {
    private final MeteredText metered;
    private final String text;
    private final Span block;
    private final List<Lexeme> lexemes = new ArrayList<>();
    private int at;

    /** Finds line breaks. A match of its group is one that does not end the line. */
    private Pattern breaks = Shapes.EVERY_BREAK;

    /** The end of the current line, which no token passes. */
    private int limit;

    /** Where the piece starts that a failure would be blamed on. */
    private int piece;

    private int furthestFailure = -1;
    private Span blamed;

    public Cursor(MeteredText metered, Span block) {
        this.metered = metered;
        this.text = metered.toString();
        this.block = block;
        this.at = block.start();
        this.piece = at;
        this.limit = lineEnd();
    }

    public List<Lexeme> lexemes() {
        return lexemes;
    }

    /** What is left of the block. */
    public Span rest() {
        return new Span(at, block.end());
    }

    /** After a failure, the piece in which reading got furthest. It is never blank. */
    public Span blamed() {
        return blamed;
    }

    /** Takes the step whole, or not at all. */
    boolean attempt(Predicate<Cursor> step) {
        int oldAt = at;
        int oldLimit = limit;
        int oldPiece = piece;
        int oldSize = lexemes.size();
        if (step.test(this)) {
            return true;
        }
        at = oldAt;
        limit = oldLimit;
        piece = oldPiece;
        lexemes.subList(oldSize, lexemes.size()).clear();
        return false;
    }

    /** Takes the step with another notion of where lines end. */
    boolean withBreaks(Pattern inner, Predicate<Cursor> step) {
        Pattern outer = breaks;
        breaks = inner;
        limit = lineEnd();
        boolean taken = step.test(this);
        breaks = outer;
        limit = lineEnd();
        return taken;
    }

    boolean startPiece() {
        piece = at;
        return true;
    }

    /** The pattern skips the space before the token, and its last group is the token. */
    boolean token(String type, Pattern pattern) {
        Matcher token = matcher(pattern, limit);
        if (!token.lookingAt()) {
            return fail(new Span(piece, limit));
        }
        lexemes.add(new Lexeme(type, token.start(token.groupCount()), token.end(token.groupCount())));
        at = token.end();
        return true;
    }

    /** Any text, up to the first of the stops or the end of the line. */
    boolean stretch(Optional<Pattern> stops) {
        int end = stops.map(it -> matcher(it, limit))
                .filter(Matcher::find)
                .map(Matcher::start)
                .orElse(limit);
        Optional<Lexeme> stretch = Lexeme.trimmed(Lexeme.STRETCH, text, at, end);
        if (stretch.isEmpty()) {
            return fail(new Span(piece, isBlank(piece, end) ? piece : limit));
        }
        lexemes.add(stretch.get());
        at = end;
        return true;
    }

    /** Goes on at the start of the next line that holds anything. */
    boolean endLine(String type) {
        if (!end(type, limit)) {
            return false;
        }
        int next = skipSpace(at);
        at = next == block.end() ? next : metered.lastIndexOf('\n', next) + 1;
        limit = lineEnd();
        return true;
    }

    boolean endBlock(String type) {
        return end(type, block.end());
    }

    private boolean end(String type, int end) {
        if (!isBlank(at, end)) {
            return fail(new Span(piece, limit));
        }
        lexemes.add(new Lexeme(type, 0, 0));
        at = end;
        return true;
    }

    /** Of the failures at the furthest place, the one in the smallest piece counts. */
    private boolean fail(Span faulty) {
        if (at > furthestFailure || (at == furthestFailure && faulty.start() > blamed.start())) {
            furthestFailure = at;
            blamed = lexemes.isEmpty() || isBlank(faulty.start(), faulty.end()) ? lineOfLastToken() : faulty;
        }
        return false;
    }

    private Span lineOfLastToken() {
        int last = skipSpace(block.start());
        for (int i = lexemes.size() - 1; i >= 0; i--) {
            if (lexemes.get(i).from() < lexemes.get(i).to()) {
                last = lexemes.get(i).to() - 1;
                break;
            }
        }
        int end = metered.indexOf('\n', last);
        return new Span(metered.lastIndexOf('\n', last) + 1, end < 0 ? block.end() : Math.min(end, block.end()));
    }

    private int lineEnd() {
        if (breaks.equals(Shapes.NO_BREAK)) {
            return block.end();
        }
        Matcher found = matcher(breaks, block.end());
        while (found.find()) {
            if (found.groupCount() == 0 || found.start(1) < 0) {
                return found.start();
            }
        }
        return block.end();
    }

    private Matcher matcher(Pattern pattern, int end) {
        return pattern.matcher(metered)
                .region(at, end)
                .useTransparentBounds(true)
                .useAnchoringBounds(false);
    }

    private boolean isBlank(int from, int to) {
        return skipSpace(from) >= to;
    }

    private int skipSpace(int from) {
        int next = from;
        while (next < block.end() && Character.isWhitespace(metered.charAt(next))) {
            next++;
        }
        return next;
    }
}
