package org.small.lang.mark;

import java.util.List;
import java.util.Optional;
import org.small.lang.check.Report;
import org.small.lang.derivation.Proof;
import org.small.lang.message.Code;
import org.small.lang.message.Diagnostic;
import org.small.lang.message.Message;
import org.small.lang.question.Question;
import org.small.lang.reason.Examples;
import org.small.lang.reason.Shortcuts;
import org.small.lang.reason.Thesis;
import org.small.lang.reason.Values;

/** Looks for a reason why the condition that a student assumed earns nothing. */
record ConditionCheck(Question question, Report report, Proof proof, Thesis.Equivalence thesis) {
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
        } else if (new Examples(values, thesis.sides()).any().isEmpty()) {
            return Optional.of(new Credit(
                    0,
                    false,
                    List.of(Message.of("mark.condition-unmet")),
                    List.of(Diagnostic.of(report.source(), proof.span(), Code.UNDECIDED.variant("assumptions")))));
        }
        return Optional.empty();
    }

    private static Optional<Credit> refused(String reason) {
        return Optional.of(Credit.refused(reason));
    }
}
