package org.small.lang.tutor.assist;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.small.lang.logic.kernel.Bindings;
import org.small.lang.logic.kernel.Kernel;
import org.small.lang.logic.kernel.NoValue;
import org.small.lang.logic.kernel.Patterns;
import org.small.lang.logic.kernel.Theorem;
import org.small.lang.logic.search.Answer;
import org.small.lang.logic.search.Doubt;
import org.small.lang.logic.search.Failure;
import org.small.lang.logic.search.Search;
import org.small.lang.model.language.Judgment;
import org.small.lang.model.limit.LimitExceeded;
import org.small.lang.model.term.Node;
import org.small.lang.model.term.Term;
import org.small.lang.notation.message.Message;
import org.small.lang.notation.wording.Reasons;
import org.small.lang.notation.wording.Wording;

/** Answers a question with one theorem, or in a small-step system with a chain of them. */
public final class GoalSolver {
    /** The steps; or none, and then why there may have been some. */
    public record Run(List<Theorem> steps, Optional<Doubt> doubt) {}

    private final Kernel kernel;
    private final Search search;
    private final int maxSteps;
    private Judgment judgment;
    private Node reached;
    private int steps;

    public GoalSolver(Kernel kernel, Search search, int maxSteps) {
        this.kernel = kernel;
        this.search = search.limitedTo(maxSteps);
        this.maxSteps = maxSteps;
    }

    public Run solve(Node goal) {
        judgment = kernel.language().judgment(goal);
        steps = 0;
        if (kernel.language().isSmallStep(judgment)
                && judgment.isPosed(goal)
                && !search.solve(goal).theorems().isEmpty()) {
            Run run = judgment.question(goal).equals(goal) ? toEnd(goal) : toResult(goal);
            return run.doubt().isPresent() ? new Run(List.of(), run.doubt()) : run;
        }
        Answer answer = search.find(goal);
        return answer.theorems().stream()
                .filter(it -> it.lastStep().isPresent() && kernel.evaluator().mayEqual(it.judgment(), goal))
                .findFirst()
                .map(it -> new Run(List.of(it), Optional.empty()))
                .orElse(new Run(List.of(), answer.doubt()));
    }

    /** Why a run has no steps. */
    public Derived failure(Run run, Node goal, Wording wording) {
        Reasons reasons = new Reasons(kernel, wording);
        if (run.doubt().isPresent()) {
            return run.doubt().get() instanceof Doubt.OutOfSteps out
                    ? new Derived.OutOfSteps(out.steps())
                    : new Derived.Undecided(reasons.of(run.doubt().get()));
        }
        Answer answer = search.find(goal);
        return new Derived.Stuck(answer.failure()
                .map(innermost -> innermost instanceof Failure.Underivable
                                || judgment.outputs().isEmpty()
                        ? Message.of("derive.underivable", reasons.of(innermost))
                        : Message.of("derive.stuck", wording.left(goal), reasons.of(innermost)))
                .orElseGet(() -> Message.of(
                        "derive.other-result",
                        wording.term(goal),
                        wording.term(answer.theorems().get(0).judgment()))));
    }

    /** What the language has to show of a run that found no end. */
    public Optional<Term> soFar(Run run, Node goal) {
        Optional<Node> last = run.doubt().isPresent()
                ? run.doubt().flatMap(doubt -> doubt instanceof Doubt.OutOfSteps out ? out.reached() : Optional.empty())
                : search.find(goal)
                        .failure()
                        .filter(Failure.Circular.class::isInstance)
                        .map(Failure::question);
        Patterns patterns = kernel.evaluator().patterns();
        List<Term> shown = new ArrayList<>();
        last.ifPresent(question -> kernel.language().progress(question.form()).ifPresent(progress -> {
            try {
                patterns.match(
                        progress.pattern(),
                        question,
                        Bindings.NONE,
                        bindings -> patterns.defined(progress.result(), bindings)
                                .map(shown::add)
                                .isPresent());
            } catch (NoValue | LimitExceeded undecided) {
                // Then there is nothing to show.
            }
        }));
        return shown.stream().findFirst();
    }

    /** Takes the first step that leads somewhere new, for as long as there is one. */
    private Run toEnd(Node goal) {
        List<Theorem> taken = new ArrayList<>();
        Set<Node> visited = new HashSet<>(List.of(judgment.question(goal)));
        for (Node question = goal; steps <= maxSteps; ) {
            Answer answer = step(question);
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
    private Run toResult(Node goal) {
        Map<Node, Theorem> reachedBy = new HashMap<>();
        Deque<Node> waiting = new ArrayDeque<>(List.of(judgment.question(goal)));
        Optional<Doubt> doubt = Optional.empty();
        while (!waiting.isEmpty() && steps <= maxSteps) {
            Answer answer = step(waiting.poll());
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

    private Answer step(Node question) {
        reached = question;
        Answer answer = search.solve(question);
        steps += Math.max(1, search.stepsTaken()) + answer.theorems().size();
        return answer;
    }

    private Run outOfSteps() {
        return new Run(List.of(), Optional.of(new Doubt.OutOfSteps(maxSteps, Optional.of(reached))));
    }

    private Node next(Theorem step) {
        return judgment.next(step.judgment());
    }
}
