package org.small.lang.grading.mark;

import java.math.BigDecimal;
import java.util.List;
import org.small.lang.grading.sheet.Points;
import org.small.lang.notation.message.Message;

/**
 * One student's marks.
 *
 * @param byHand why a person has to look at the submission; if there is any reason, the marks are provisional
 */
public record Marks(List<Mark> exercises, List<Message> byHand) {

    public BigDecimal score() {
        return Points.sum(exercises.stream().map(Mark::score));
    }
}
