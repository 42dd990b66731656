package org.small.lang.grading.mark;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.small.lang.answer.step.Exercise;
import org.small.lang.answer.step.Step;
import org.small.lang.check.Report;
import org.small.lang.logic.reason.Values;
import org.small.lang.logic.search.Answer;
import org.small.lang.model.language.Judgment;
import org.small.lang.model.term.Node;
import org.small.lang.model.term.Operation;
import org.small.lang.model.term.Term;

/** Finds second guesses: claims that start from the same configuration as a proved one, and end otherwise. */
final class Contradictions {
    private Contradictions() {}

    /** The first such claim of an answer, whatever it is about. */
    static Optional<Step> firstIn(Report report) {
        for (Exercise branch : report.exercises()) {
            List<Step> steps = inForce(branch, report.exercises().get(0));
            List<Step> unproved = steps.stream().filter(it -> !it.isProved()).toList();
            if (unproved.isEmpty()) {
                continue;
            }
            Set<Node> settled = new HashSet<>();
            steps.stream()
                    .filter(Step::isProved)
                    .forEach(it -> start(it, branch).ifPresent(settled::add));
            Optional<Step> guess = unproved.stream()
                    .filter(it -> start(it, branch).filter(settled::contains).isPresent() && isFalse(it, branch))
                    .findFirst();
            if (guess.isPresent()) {
                return guess;
            }
        }
        return Optional.empty();
    }

    /** The false claims about how one side of an equivalence ends, in one case of a proof. */
    static List<Step> about(Node side, Exercise branch, Exercise base) {
        return inForce(branch, base).stream()
                .filter(step -> !step.isProved() && isFalse(step, branch))
                .filter(step -> branch.values().asks(step.claim().node().orElseThrow(), side))
                .toList();
    }

    /** What is written outside the cases is claimed in each of them. */
    private static List<Step> inForce(Exercise branch, Exercise base) {
        return Stream.concat(branch.steps().stream(), base.steps().stream())
                .distinct()
                .toList();
    }

    private static Optional<Node> start(Step step, Exercise branch) {
        return step.claim()
                .node()
                .filter(claim -> !claim.has(Term.HOLE | Term.CHOICE))
                .map(claim -> {
                    Judgment judgment = branch.kernel().language().judgment(claim);
                    return claim.is(Operation.STUCK) ? judgment.questionOf(claim) : judgment.question(claim);
                });
    }

    /** A configuration may have several results, so another result is false only if the rules do not give it too. */
    private static boolean isFalse(Step step, Exercise branch) {
        Optional<Node> start = start(step, branch);
        if (start.isEmpty()) {
            return false;
        }
        Values values = branch.values();
        Node claim = step.claim().node().orElseThrow();
        Answer answer = values.search().solve(start.get());
        if (claim.is(Operation.STUCK)) {
            return !answer.theorems().isEmpty();
        }
        Optional<Term> worked = values.quietly(claim);
        return answer.doubt().isEmpty()
                && answer.theorems().stream()
                        .noneMatch(it -> worked.isPresent() && values.kernel().proves(it, (Node) worked.get()));
    }
}
