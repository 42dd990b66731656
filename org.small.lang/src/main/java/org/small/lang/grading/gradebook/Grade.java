package org.small.lang.grading.gradebook;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.small.lang.check.Report;
import org.small.lang.check.Verdict;
import org.small.lang.grading.mark.Mark;
import org.small.lang.grading.mark.Marks;
import org.small.lang.grading.sheet.Points;
import org.small.lang.grading.sheet.Question;
import org.small.lang.grading.sheet.Task;
import org.small.lang.grading.submission.Student;
import org.small.lang.notation.message.Code;
import org.small.lang.notation.message.Diagnostic;
import org.small.lang.notation.message.Message;

/**
 * One student's row of the gradebook. It keeps none of their derivations, so that a large class fits in memory.
 *
 * @param doubts why a person has to look at the submission
 * @param ruling the teacher's mark for the whole sheet
 */
public record Grade(
        Student student,
        List<Entry> entries,
        List<Message> doubts,
        Optional<Overrides.Ruling> ruling,
        List<Mistake> mistakes) {

    /** The mark for one exercise. */
    public record Entry(
            Question question,
            BigDecimal computed,
            Verdict verdict,
            boolean doubtful,
            List<Message> reasons,
            Optional<Overrides.Ruling> ruling) {
        public BigDecimal score() {
            return ruling.map(Overrides.Ruling::score).orElse(computed);
        }

        boolean isSettled() {
            return ruling.isPresent() || !doubtful;
        }
    }

    /** The rule is empty for an error outside any step. */
    public record Mistake(String rule, Code code, Message example) {}

    public static Grade of(Student student, Marks marks, Map<String, Overrides.Ruling> rulings) {
        return new Grade(
                student,
                marks.exercises().stream()
                        .map(mark -> new Entry(
                                mark.question(),
                                mark.score(),
                                mark.verdict(),
                                mark.doubtful(),
                                mark.reasons(),
                                Optional.ofNullable(rulings.get(mark.question().id()))))
                        .toList(),
                marks.byHand(),
                Optional.ofNullable(rulings.get(Overrides.TOTAL)),
                marks.exercises().stream().flatMap(Grade::mistakes).toList());
    }

    private static Stream<Mistake> mistakes(Mark mark) {
        Map<Diagnostic, String> rules = new HashMap<>();
        List<Report> reports =
                mark.answers().stream().map(Mark.Answered::report).toList();
        reports.stream()
                .flatMap(report -> report.exercises().stream())
                .flatMap(exercise -> exercise.steps().stream())
                .forEach(step -> step.rule()
                        .ifPresent(rule -> step.findings().forEach(finding -> rules.put(finding, rule.name()))));
        String asked = mark.question().task() instanceof Task.Complete complete
                ? complete.rule().name()
                : "";
        return reports.stream()
                .flatMap(report -> report.diagnostics().stream())
                .filter(Diagnostic::isError)
                .map(error -> new Mistake(rules.getOrDefault(error, asked), error.code(), error.message()));
    }

    /** Empty while the submission waits to be marked by hand. */
    public Optional<BigDecimal> score() {
        boolean settled = doubts.isEmpty()
                || (entries.stream().allMatch(Entry::isSettled)
                        && entries.stream().anyMatch(it -> it.ruling().isPresent()));
        return ruling.map(Overrides.Ruling::score).or(() -> settled ? Optional.of(sum()) : Optional.empty());
    }

    public boolean isByHand() {
        return score().isEmpty();
    }

    public BigDecimal sum() {
        return Points.sum(entries.stream().map(Entry::score));
    }

    public BigDecimal max() {
        return Points.sum(entries.stream().map(it -> it.question().points()));
    }

    public Message summary() {
        return score().map(score -> Message.of("grade.total", score, max()))
                .orElse(Message.of("grade.by-hand", sum(), max()));
    }
}
