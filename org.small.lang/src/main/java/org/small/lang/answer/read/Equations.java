package org.small.lang.answer.read;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.small.lang.model.limit.Work;
import org.small.lang.model.term.Sort;
import org.small.lang.notation.syntax.Grammar;
import org.small.lang.notation.syntax.TermParser;
import org.small.lang.notation.syntax.Token;

/**
 * The steps of a chain of equations whose right side is not yet a value. In `L = { (r) } L' = { (r') } v`, the first
 * step concludes `L = v`, and has the rest of the chain as a premise.
 */
final class Equations {

    /** A step that waits for the value at the end of its chain. Its left side ends with its `=`. */
    record Waiting(StepDraft step, List<Token> left, StepReader.Body body) {}

    private final Grammar grammar;
    private final Work work;
    private final Deque<Waiting> waiting = new ArrayDeque<>();

    Equations(Grammar grammar, Work work) {
        this.work = work;
        this.grammar = grammar;
    }

    boolean isEmpty() {
        return waiting.isEmpty();
    }

    /** Keeps the step, if what follows it is no result but the left side of another equation. */
    boolean defers(Waiting step, List<Token> following) {
        if (!endsInEquals(step.left()) || !endsInEquals(following)) {
            return false;
        }
        Token equals = following.get(following.size() - 1);
        Token hole = new Token(Token.Type.SYMBOL, "?", "?", equals.span(), Token.Gap.SPACE, 0);
        Scope scope = step.body().scope();
        return parses(following, List.of(hole), Sort.JUDGMENT, scope)
                && !parses(step.left(), following.subList(0, following.size() - 1), Sort.ITEM, scope)
                && waiting.offerFirst(step);
    }

    private static boolean endsInEquals(List<Token> tokens) {
        return tokens.size() > 1 && tokens.get(tokens.size() - 1).is("=");
    }

    private boolean parses(List<Token> first, List<Token> second, Sort sort, Scope scope) {
        return new TermParser(
                        grammar,
                        scope,
                        Stream.concat(first.stream(), second.stream()).toList(),
                        work)
                .whole(sort)
                .isPresent();
    }

    /** Hands each waiting step to the reader, innermost first, and gives it the step after it as a premise. */
    void finish(StepDraft last, Consumer<Waiting> read) {
        StepDraft next = last;
        while (!waiting.isEmpty()) {
            Waiting step = waiting.pop();
            read.accept(step);
            step.step().nest(next);
            next = step.step();
        }
    }
}
