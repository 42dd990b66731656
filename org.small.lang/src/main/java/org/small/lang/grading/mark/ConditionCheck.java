package org.small.lang.grading.mark;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.small.lang.answer.step.Exercise;
import org.small.lang.answer.step.Proof;
import org.small.lang.check.Report;
import org.small.lang.grading.sheet.Question;
import org.small.lang.grading.sheet.Task;
import org.small.lang.logic.reason.Examples;
import org.small.lang.logic.reason.Shortcuts;
import org.small.lang.logic.reason.Splitter;
import org.small.lang.logic.reason.Thesis;
import org.small.lang.logic.reason.Values;
import org.small.lang.model.term.Node;
import org.small.lang.model.term.Operation;
import org.small.lang.notation.message.Code;
import org.small.lang.notation.message.Diagnostic;
import org.small.lang.notation.message.Message;

/** Looks for a reason why the condition that a student assumed earns nothing. */
record ConditionCheck(Question question, Task.Prove task, Report report, Proof proof, Thesis.Equivalence thesis) {
    Optional<Credit> refusal() {
        Values values = proof.base().values();
        if (report.diagnostics().stream()
                .anyMatch(it -> it.code() == Code.CONTRADICTORY_ASSUMPTIONS
                        && proof.cases().stream()
                                .noneMatch(branch -> branch.span().contains(it.span())))) {
            return refused("mark.condition-contradictory");
        } else if (new Shortcuts(thesis, values).restates(question.given().addedIn(values))) {
            return refused("mark.condition-restates");
        } else if (Examples.where(thesis, false, values).isPresent()) {
            return refused("mark.condition-weak");
        } else if (onlyStuck(values)
                && !alwaysStuck(task.under().values(values.kernel().work()))) {
            return refused("mark.condition-stuck");
        } else if (new Examples(values, thesis.sides()).any().isEmpty()) {
            return Optional.of(new Credit(
                    0,
                    false,
                    List.of(Message.of("mark.condition-unmet")),
                    List.of(Diagnostic.of(report.source(), proof.span(), Code.UNDECIDED.variant("assumptions")))));
        }
        return Optional.empty();
    }

    /** Any two sides agree where neither has a result, so that shows nothing, unless it is the teacher's answer too. */
    private boolean onlyStuck(Values values) {
        List<Node> endings = new ArrayList<>();
        for (Exercise branch : proof.branches()) {
            for (Node side : thesis.questions()) {
                proof.step(branch, side).flatMap(step -> step.claim().node()).ifPresent(endings::add);
            }
        }
        return endings.stream().allMatch(it -> it.is(Operation.STUCK)) || alwaysStuck(values);
    }

    private boolean alwaysStuck(Values values) {
        return Splitter.always(
                values, thesis.sides(), where -> where.results(thesis.left()).isEmpty());
    }

    private static Optional<Credit> refused(String reason) {
        return Optional.of(Credit.refused(reason));
    }
}
