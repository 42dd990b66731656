package org.small.lang.answer.layout.latex;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.small.lang.answer.layout.latex.Token.Kind;
import org.small.lang.model.limit.Budget;
import org.small.lang.model.text.Span;

/** The tokens that are still to be expanded. Whatever is put back in front of them counts against a limit. */
final class Input {
    private final Deque<Token> tokens = new ArrayDeque<>();
    private final Budget budget;
    private Token last;

    Input(List<Token> tokens, Budget budget) {
        this.tokens.addAll(tokens);
        this.budget = budget;
    }

    /** Other tokens, under the same limit. */
    Input of(List<Token> others) {
        return new Input(others, budget);
    }

    boolean isEmpty() {
        return tokens.isEmpty();
    }

    Token next() {
        last = tokens.pop();
        return last;
    }

    /** The place of the token that was read last. */
    Span place() {
        return last.place();
    }

    void push(List<Token> front) {
        budget.spend();
        for (int i = front.size() - 1; i >= 0; i--) {
            budget.spend();
            tokens.push(front.get(i));
        }
    }

    /** Reads the next token that is not a space, if it passes the test. Otherwise it reads nothing. */
    Optional<Token> take(Predicate<Token> test) {
        Optional<Token> found =
                tokens.stream().filter(it -> !it.isSpace()).findFirst().filter(test);
        while (found.isPresent() && next().isSpace()) {
            budget.spend();
        }
        return found;
    }

    boolean skip(String character) {
        return take(it -> it.is(character)).isPresent();
    }

    /** One token, or those in a pair of braces. */
    Optional<List<Token>> argument() {
        return take(it -> it.kind() != Kind.CLOSE && it.kind() != Kind.PARAGRAPH)
                .flatMap(first -> first.kind() == Kind.OPEN ? upTo(first, List.of()) : Optional.of(List.of(first)));
    }

    Optional<List<Token>> optional() {
        return take(it -> it.is("["))
                .flatMap(first -> upTo(first, List.of(new Token(Kind.CHARACTER, "]", first.place()))));
    }

    /** The text of an argument, or nothing. */
    String name() {
        return argument().map(Token::text).orElse("");
    }

    Optional<List<Token>> upTo(List<Token> delimiter) {
        return upTo(null, delimiter);
    }

    /** Up to a delimiter outside braces or, without one, to the closing brace. If it never comes, nothing is read. */
    private Optional<List<Token>> upTo(Token opening, List<Token> delimiter) {
        List<Token> read = new ArrayList<>();
        int depth = 0;
        while (!isEmpty() && depth >= 0) {
            Token token = next();
            depth += token.kind() == Kind.OPEN ? 1 : token.kind() == Kind.CLOSE ? -1 : 0;
            read.add(token);
            if (delimiter.isEmpty() ? depth < 0 : depth == 0 && endsWith(read, delimiter)) {
                return Optional.of(read.subList(0, read.size() - Math.max(1, delimiter.size())));
            }
        }
        push(read);
        push(opening == null ? List.of() : List.of(opening));
        return Optional.empty();
    }

    private static boolean endsWith(List<Token> read, List<Token> ending) {
        int start = read.size() - ending.size();
        return start >= 0
                && IntStream.range(0, ending.size())
                        .allMatch(i -> read.get(start + i).isSameAs(ending.get(i)));
    }
}
