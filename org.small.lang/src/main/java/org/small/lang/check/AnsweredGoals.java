package org.small.lang.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.small.lang.answer.read.Findings;
import org.small.lang.answer.step.Derivation;
import org.small.lang.answer.step.Step;
import org.small.lang.logic.kernel.Kernel;
import org.small.lang.logic.kernel.Theorem;
import org.small.lang.logic.reason.Values;
import org.small.lang.model.term.Node;
import org.small.lang.model.term.Operation;
import org.small.lang.model.term.Term;
import org.small.lang.notation.message.Code;
import org.small.lang.notation.message.Diagnostic;

/** A goal such as `2 + 3 →exp ?` claims nothing. Once its exercise derives it, it is only the question, and no gap. */
final class AnsweredGoals {
    private final Kernel kernel;

    /** The theorems of the exercise's own steps, by their questions. */
    private final Map<Node, List<Theorem>> answers = new HashMap<>();

    private AnsweredGoals(List<Derivation> derivations, Kernel kernel) {
        this.kernel = kernel;
        for (Derivation derivation : derivations) {
            derivation.steps().forEach(step -> step.theorem().ifPresent(theorem -> add(step, theorem)));
        }
    }

    /** The derivations without those goals, whose findings are taken back. */
    static List<Derivation> leaveOut(List<Derivation> derivations, Kernel kernel, Findings findings) {
        if (derivations.stream().flatMap(it -> it.steps().stream()).noneMatch(AnsweredGoals::isGoal)) {
            return derivations;
        }
        AnsweredGoals goals = new AnsweredGoals(derivations, kernel);
        List<Derivation> kept = new ArrayList<>();
        for (Derivation derivation : derivations) {
            List<Step> answered = derivation.steps().stream()
                    .filter(step -> derivation.label().isEmpty() && isGoal(step) && goals.isAnswered(step))
                    .toList();
            answered.forEach(goal -> findings.withdraw(goal.findings()));
            List<Step> others = derivation.steps().stream()
                    .filter(it -> !answered.contains(it))
                    .toList();
            if (answered.isEmpty()) {
                kept.add(derivation);
            } else if (!others.isEmpty()) {
                kept.add(new Derivation(derivation.label(), derivation.span(), others));
            }
        }
        return kept;
    }

    private void add(Step step, Theorem theorem) {
        step.claim()
                .node()
                .ifPresent(claim -> answers.computeIfAbsent(kernel.language().question(claim), key -> new ArrayList<>())
                        .add(theorem));
    }

    /** A judgment with a `?` in it or for its derivation, and with nothing else written. */
    private static boolean isGoal(Step step) {
        return !step.isProved()
                && !step.continuesChain()
                && step.claim().term().is(Operation.JUDGE)
                && step.premises().isEmpty()
                && step.facts().isEmpty()
                && step.ruleName().filter(name -> !name.text().equals("?")).isEmpty()
                && step.findings().stream().noneMatch(Diagnostic::isError)
                && step.findings().stream().anyMatch(it -> it.code() == Code.HOLE);
    }

    /** A result that the goal gives must be the one that is derived. */
    private boolean isAnswered(Step goal) {
        for (Term reading : Values.readings(goal.claim().asWritten())) {
            if (reading instanceof Node asked && asked.is(Operation.JUDGE)) {
                Node question = kernel.language().question(asked);
                if (answers.getOrDefault(question, List.of()).stream()
                        .anyMatch(
                                it -> asked.equals(question) || (!asked.has(Term.HOLE) && kernel.proves(it, asked)))) {
                    return true;
                }
            }
        }
        return false;
    }
}
