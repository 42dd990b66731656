package org.small.lang.grading.mark;

import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.small.lang.answer.step.Step;
import org.small.lang.check.Checker;
import org.small.lang.check.Report;
import org.small.lang.check.Verdict;
import org.small.lang.grading.sheet.Question;
import org.small.lang.grading.sheet.Task;
import org.small.lang.notation.message.Diagnostic;

/** A part, checked and marked as an answer to one exercise. It has no attempts if it is about something else. */
record Reading(Part part, Report report, List<Credit> attempts) {
    private static final Pattern WORK = Pattern.compile("[{→⇓]|[-=]>");

    /** Takes whether the part is known to be meant for this exercise. */
    static Reading of(Question question, Part part, boolean meant, Checker checker) {
        if (question.task() instanceof Task.Complete complete) {
            return new Reading(
                    part,
                    new Report(part.source(), Verdict.INCOMPLETE, List.of(), List.of(), List.of()),
                    new RuleMarker(question, complete, part.document()).attempts(part.text(), meant));
        }
        Report report = checker.check(
                part.document(),
                part.section(),
                question.given(),
                question.task().readsAssumptions());
        if (report.verdict() == Verdict.UNREADABLE) {
            return new Reading(part, report, List.of());
        } else if (question.task() instanceof Task.Evaluate evaluate) {
            return new Reading(
                    part,
                    report,
                    new ValueMarker(report, question.given().values())
                            .credit(evaluate).stream().toList());
        } else if (question.task() instanceof Task.Prove prove) {
            return new Reading(part, report, new ProofMarker(question, report, part.document()).attempts(prove));
        } else if (question.task() instanceof Task.Exhibit exhibit) {
            return new Reading(part, report, new ProofMarker(question, report, part.document()).attempts(exhibit));
        }
        DerivationMarker marker = new DerivationMarker(question, report);
        return new Reading(
                part,
                report,
                question.task() instanceof Task.Stuck stuck
                        ? marker.attempts(stuck)
                        : marker.attempts((Task.Derive) question.task(), meant));
    }

    /** How many things in the part look like the start of a derivation, readable or not. */
    long derivations() {
        return report.exercises().stream()
                .flatMap(exercise -> exercise.roots().stream())
                .filter(root -> root.steps().stream().noneMatch(step -> step.style() == Step.Style.REMARK))
                .filter(root -> WORK.matcher(part.source().text(root.span())).find())
                .count();
    }

    /** With the findings of the attempt that counts. */
    Mark.Answered answered(Credit counted) {
        List<Diagnostic> all = Stream.concat(
                        report.diagnostics().stream(),
                        attempts.contains(counted) ? counted.findings().stream() : Stream.empty())
                .distinct()
                .sorted(Comparator.comparing(it -> it.span().start()))
                .toList();
        return new Mark.Answered(
                part.section().span(),
                new Report(
                        report.source(),
                        Verdict.of(all, counted.share() == 1),
                        all,
                        report.exercises(),
                        report.proofs()));
    }
}
