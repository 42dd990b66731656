package org.small.lang.grading.mark;

import com.google.inject.Inject;
import com.google.inject.Singleton;
import java.util.List;
import java.util.stream.IntStream;
import org.small.lang.check.Checker;
import org.small.lang.grading.sheet.Sheet;
import org.small.lang.model.limit.DeepStack;
import org.small.lang.model.limit.Work;
import org.small.lang.model.text.Source;
import org.small.lang.notation.message.Message;

/** Marks one student's files against a sheet. It reads nothing but what it is given. Safe to share between threads. */
@Singleton
public final class Grader {
    private final Checker checker;

    @Inject
    public Grader(Checker checker) {
        this.checker = checker;
    }

    /** Takes the texts, and the reasons why other files of the submission could not be made into text. Never throws. */
    public Marks grade(Sheet sheet, List<Source> files, List<Message> unread) {
        try {
            return DeepStack.call(() -> Work.counted(() -> withOrWithoutProse(sheet, files, unread)));
        } catch (RuntimeException | OutOfMemoryError failure) {
            return new SheetMarker(checker, sheet, List.of(), List.of(Checker.reason(failure))).run();
        }
    }

    /** A name above an answer must cost nothing. But what looks like prose may be a term, so both ways are tried. */
    private Marks withOrWithoutProse(Sheet sheet, List<Source> files, List<Message> unread) {
        SheetMarker grading = new SheetMarker(checker, sheet, files, unread);
        Marks asWritten = grading.run();
        List<Source> cleaned = files.stream().map(grading::withoutProse).toList();
        if (cleaned.equals(files)) {
            return asWritten;
        }
        SheetMarker again = new SheetMarker(checker, sheet, cleaned, unread);
        Marks without = again.run();
        // An answer that is all prose is for a person to read.
        boolean stillAnswered = IntStream.range(0, sheet.questions().size())
                .allMatch(i -> !without.exercises().get(i).answers().isEmpty()
                        || asWritten.exercises().get(i).answers().isEmpty());
        int gain = without.score().compareTo(asWritten.score());
        boolean full = without.score().compareTo(sheet.points()) == 0;
        boolean noFileLost = IntStream.range(0, files.size())
                .allMatch(i -> again.hasAnswerIn(cleaned.get(i)) || !grading.hasAnswerIn(files.get(i)));
        boolean better = gain > 0
                || (gain == 0 && without.byHand().size() < asWritten.byHand().size());
        return full || (stillAnswered && noFileLost && better) ? without : asWritten;
    }
}
