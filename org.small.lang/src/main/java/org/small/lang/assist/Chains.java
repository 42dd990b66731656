package org.small.lang.assist;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.small.lang.kernel.Kernel;
import org.small.lang.kernel.Theorem;
import org.small.lang.language.Judgment;
import org.small.lang.search.Answer;
import org.small.lang.search.Doubt;
import org.small.lang.search.Search;
import org.small.lang.term.Node;

/** Runs a small-step system, in which the result of one step is the start of the next. */
final class Chains {
    /** The steps, and why there may have been more to find. */
    record Run(List<Theorem> steps, Optional<Doubt> doubt) {}

    private final Kernel kernel;
    private final Search search;
    private final Judgment judgment;
    private final int maxSteps;
    private int steps;

    Chains(Kernel kernel, Search search, Judgment judgment, int maxSteps) {
        this.kernel = kernel;
        this.search = search;
        this.judgment = judgment;
        this.maxSteps = maxSteps;
    }

    /** Whether the two sides of the judgment have the same sorts. */
    static boolean isSmallStep(Judgment judgment) {
        return judgment.stuck().isPresent()
                && judgment.inputs().stream()
                        .map(judgment.form()::parameter)
                        .toList()
                        .equals(judgment.outputs().stream()
                                .map(judgment.form()::parameter)
                                .toList());
    }

    /** Takes the first step that leads somewhere new, for as long as there is one. */
    Run toEnd(Node goal) {
        List<Theorem> taken = new ArrayList<>();
        Set<Node> visited = new HashSet<>(List.of(judgment.question(goal)));
        for (Node question = goal; steps <= maxSteps; ) {
            Answer answer = solve(question);
            Optional<Theorem> step = answer.theorems().stream()
                    .filter(it -> !visited.contains(next(it)))
                    .findFirst();
            if (step.isEmpty()) {
                // Where every step leads back, one of them shows the circle.
                answer.theorems().stream().limit(1).forEach(taken::add);
                return new Run(taken, answer.theorems().isEmpty() ? answer.doubt() : Optional.empty());
            }
            taken.add(step.get());
            question = next(step.get());
            visited.add(question);
        }
        return outOfSteps();
    }

    /** A shortest chain to the goal's result, or no steps if there is none. */
    Run toResult(Node goal) {
        Map<Node, Theorem> reachedBy = new HashMap<>();
        Deque<Node> waiting = new ArrayDeque<>(List.of(judgment.question(goal)));
        Optional<Doubt> doubt = Optional.empty();
        while (!waiting.isEmpty() && steps <= maxSteps) {
            Answer answer = solve(waiting.poll());
            doubt = doubt.or(answer::doubt);
            for (Theorem step : answer.theorems()) {
                if (endsAs(step, goal)) {
                    return new Run(path(step, reachedBy, judgment.question(goal)), Optional.empty());
                } else if (reachedBy.putIfAbsent(next(step), step) == null) {
                    waiting.add(next(step));
                }
            }
        }
        return waiting.isEmpty() ? new Run(List.of(), doubt) : outOfSteps();
    }

    private boolean endsAs(Theorem step, Node goal) {
        return judgment.outputs().stream()
                .allMatch(i -> kernel.evaluator().mayEqual(step.judgment().argument(i), goal.argument(i)));
    }

    private List<Theorem> path(Theorem last, Map<Node, Theorem> reachedBy, Node start) {
        Deque<Theorem> path = new ArrayDeque<>(List.of(last));
        while (!judgment.question(path.peek().judgment()).equals(start)) {
            path.push(reachedBy.get(judgment.question(path.peek().judgment())));
        }
        return List.copyOf(path);
    }

    private Answer solve(Node question) {
        Answer answer = search.solve(question);
        steps += Math.max(1, search.stepsTaken()) + answer.theorems().size();
        return answer;
    }

    private Run outOfSteps() {
        return new Run(List.of(), Optional.of(new Doubt.OutOfSteps(maxSteps)));
    }

    private Node next(Theorem step) {
        Node question = judgment.question(step.judgment());
        for (int i = 0; i < judgment.inputs().size(); i++) {
            question = question.with(
                    judgment.inputs().get(i),
                    step.judgment().argument(judgment.outputs().get(i)));
        }
        return question;
    }
}
