package org.small.lang.tutor.assist;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.small.lang.answer.step.Proof;
import org.small.lang.logic.reason.CasePlan;
import org.small.lang.logic.reason.Examples;
import org.small.lang.logic.reason.Thesis;
import org.small.lang.logic.reason.Values;
import org.small.lang.model.term.Term;
import org.small.lang.model.text.Edit;
import org.small.lang.model.text.Span;
import org.small.lang.notation.message.Message;
import org.small.lang.notation.syntax.Spelling;

/** What a proof still needs as a whole: cases, sides, or a state. */
public final class ProofHints {
    /** A sentence, and text for the student's file. */
    public record Advice(Message heading, String text) {}

    private final Proof proof;
    private final Values given;
    private final Set<String> taken = new HashSet<>();
    private final ProofWriter writer;

    public ProofHints(Proof proof, Spelling spelling) {
        this.proof = proof;
        this.given = proof.base().values();
        taken.addAll(proof.base().names().values().keySet());
        this.writer = new ProofWriter(
                given.kernel().language(),
                new DerivationWriter.Style(Notations.STEPS, spelling, true),
                proof.base().names().names(),
                taken);
    }

    public Advice advice(ProofWriter.Detail detail) {
        if (proof.thesis() instanceof Thesis.Equality equality) {
            return Examples.where(equality, false, given)
                    .map(it -> new Advice(Message.of("hint.unequal"), writer.values(it)))
                    .orElseGet(() -> new Advice(Message.of("hint.equality"), writer.equality(equality, given, detail)));
        }
        Thesis.Equivalence thesis = (Thesis.Equivalence) proof.thesis();
        Optional<Examples.Example> difference = Examples.where(thesis, false, given);
        if (difference.isPresent()) {
            boolean shown = !thesis.denied() || detail == ProofWriter.Detail.DERIVATIONS;
            return new Advice(
                    Message.of(thesis.denied() ? "hint.difference" : "hint.false-claim"),
                    writer.values(difference.get()) + (shown ? "\n" + writer.runs(thesis, difference.get()) : ""));
        } else if (thesis.denied()) {
            return new Advice(Message.of("hint.no-difference"), "");
        }
        return missingCases(thesis)
                .map(cases -> cases.isEmpty() || cases.get(0).conditions().isEmpty()
                        ? new Advice(
                                Message.of("hint.sides"),
                                cases.isEmpty() || detail == ProofWriter.Detail.CASES
                                        ? writer.goals(thesis.questions())
                                        : writer.cases(thesis, cases, detail))
                        : new Advice(
                                Message.of(proof.cases().isEmpty() ? "hint.cases" : "hint.more-cases"),
                                writer.cases(thesis, cases, detail)))
                .orElse(new Advice(Message.of("hint.no-cases"), ""));
    }

    /** The missing cases with their goals, at the end of the proof. */
    public Optional<Edit> casesAdded() {
        int end = proof.branches().get(proof.branches().size() - 1).span().end();
        return Optional.of(proof.thesis())
                .filter(it -> it instanceof Thesis.Equivalence thesis && !thesis.denied())
                .map(Thesis.Equivalence.class::cast)
                .flatMap(thesis -> missingCases(thesis)
                        .filter(cases -> !cases.isEmpty())
                        .map(cases -> new Edit(
                                new Span(end, end),
                                "\n\n"
                                        + writer.cases(thesis, cases, ProofWriter.Detail.GOALS)
                                                .strip())));
    }

    private Optional<List<CasePlan.Planned>> missingCases(Thesis.Equivalence thesis) {
        List<List<Term>> written = proof.cases().stream().map(proof::conditions).toList();
        return CasePlan.of(thesis, given, taken, written)
                .map(plan -> plan.stream()
                        .filter(it -> written.isEmpty() || !it.isCoveredBy(written, thesis, given))
                        .toList());
    }
}
