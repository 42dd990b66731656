package org.small.lang.answer.layout.latex;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.small.lang.answer.layout.latex.Token.Kind;
import org.small.lang.model.limit.Limit;
import org.small.lang.model.limit.Work;
import org.small.lang.model.text.Span;

/** A stretch of the expanded tokens, such as an argument, and how far it has been read. */
final class Stretch {
    private static final int NONE = -1;

    /** How many tokens, outside braces, to search for a closing `]` or `$`. */
    private static final int REACH = 2_000;

    private static final Pattern LENGTH =
            Pattern.compile("=?-?[\\d.]*+(?:pt|em|ex|mu|cm|mm|in|fill?|[a-z]*(?:skip|width))");
    private static final int LONGEST_LENGTH = 12;

    private final List<Token> tokens;
    private final int[] partners;
    private final int end;
    private int at;

    private Stretch(List<Token> tokens, int[] partners, int from, int to) {
        this.tokens = tokens;
        this.partners = partners;
        this.at = from;
        this.end = to;
    }

    /** A brace without a partner stays a token of its own, so that it spoils only its own tree. */
    static Stretch of(List<Token> tokens, Work work) {
        int[] partners = new int[tokens.size()];
        Arrays.fill(partners, NONE);
        Deque<Integer> open = new ArrayDeque<>();
        for (int i = 0; i < tokens.size(); i++) {
            if (tokens.get(i).kind() == Kind.OPEN) {
                open.push(i);
                work.check(Limit.NESTING, open.size());
            } else if (tokens.get(i).kind() == Kind.CLOSE && !open.isEmpty()) {
                partners[open.pop()] = i;
            }
        }
        return new Stretch(tokens, partners, 0, tokens.size());
    }

    boolean isEmpty() {
        return at >= end;
    }

    Token peek() {
        return tokens.get(at);
    }

    Token next() {
        return tokens.get(at++);
    }

    /** From a token up to what was read last. */
    Span since(Token first) {
        return first.place().through(tokens.get(at - 1).place());
    }

    /** What is left of it. */
    List<Token> tokens() {
        return tokens.subList(at, end);
    }

    String text() {
        return Token.text(tokens());
    }

    Stretch copy() {
        return part(at, end);
    }

    private Stretch part(int from, int to) {
        return new Stretch(tokens, partners, from, to);
    }

    private int afterSpaces() {
        int next = at;
        while (next < end && tokens.get(next).isSpace()) {
            next++;
        }
        return next;
    }

    /** Reads the next token that is not a space, if it passes the test. */
    boolean skip(Predicate<Token> test) {
        int next = afterSpaces();
        boolean found = next < end && test.test(tokens.get(next));
        at = found ? next + 1 : at;
        return found;
    }

    boolean skip(String character) {
        return skip(it -> it.is(character));
    }

    /** The inside of the pair of braces that starts right here. */
    Optional<Stretch> group() {
        if (isEmpty() || partners[at] == NONE) {
            return Optional.empty();
        }
        Stretch inside = part(at + 1, partners[at]);
        at = partners[at] + 1;
        return Optional.of(inside);
    }

    /** One token, or those in a pair of braces. It is empty if there is none. */
    Stretch argument() {
        at = afterSpaces();
        return group().orElseGet(() -> isEmpty() || peek().kind() == Kind.PARAGRAPH ? part(at, at) : part(at, ++at));
    }

    Optional<Stretch> optional() {
        return between("[", "]");
    }

    /** What stands between two characters, if the first comes next. */
    Optional<Stretch> between(String opening, String closing) {
        int start = afterSpaces();
        if (start == end || !tokens.get(start).is(opening)) {
            return Optional.empty();
        }
        int depth = 1;
        for (int i = start + 1, seen = 0; i < end && seen < REACH; i = Math.max(i, partners[i]) + 1, seen++) {
            depth += tokens.get(i).is(closing) ? -1 : tokens.get(i).is(opening) ? 1 : 0;
            if (depth == 0) {
                at = i + 1;
                return Optional.of(part(start + 1, i));
            }
        }
        return Optional.empty();
    }

    /** The pieces between the tokens that pass the test, outside braces. */
    List<Stretch> split(Predicate<Token> separates) {
        List<Stretch> pieces = new ArrayList<>();
        int start = at;
        for (int i = at; i < end; i = Math.max(i, partners[i]) + 1) {
            if (separates.test(tokens.get(i))) {
                pieces.add(part(start, i));
                start = i + 1;
            }
        }
        pieces.add(part(start, end));
        return pieces;
    }

    /** Passes over a length such as `2em`, if one comes next. */
    void skipLength() {
        for (int to = at + 1; to <= Math.min(end, at + LONGEST_LENGTH); to++) {
            if (LENGTH.matcher(part(at, to).text()).matches()) {
                at = to;
                return;
            }
        }
    }

    /** Passes over `[2em]`, but not over a state such as `[x ↦ 2]`. */
    void skipOptionalLength() {
        if (copy().optional().filter(it -> LENGTH.matcher(it.text()).matches()).isPresent()) {
            optional();
        }
    }
}
