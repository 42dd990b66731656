package org.small.lang.grading.mark;

import java.math.BigDecimal;
import java.util.List;
import org.small.lang.check.Report;
import org.small.lang.check.Verdict;
import org.small.lang.grading.sheet.Question;
import org.small.lang.model.text.Span;
import org.small.lang.notation.message.Message;

/**
 * The mark for one exercise.
 *
 * @param doubtful whether the score waits for a person
 * @param reasons where the points went
 * @param answers the checked answers, each with the findings that the sheet adds; none if there was no answer
 */
public record Mark(
        Question question,
        BigDecimal score,
        Verdict verdict,
        boolean doubtful,
        List<Message> reasons,
        List<Answered> answers) {

    public boolean lostPoints() {
        return score.compareTo(question.points()) < 0;
    }

    public Mark referred() {
        return new Mark(question, score, verdict, true, reasons, answers);
    }

    /** The stretch of a file that answers an exercise. */
    public record Answered(Span span, Report report) {}
}
