package org.small.lang.grading.mark;

import com.google.inject.Inject;
import com.google.inject.Singleton;
import java.util.List;
import org.small.lang.check.Checker;
import org.small.lang.grading.sheet.Sheet;
import org.small.lang.model.limit.DeepStack;
import org.small.lang.model.limit.Limits;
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

    public Limits limits() {
        return checker.limits();
    }

    /** Takes the texts, and the reasons why other files of the submission could not be made into text. Never throws. */
    public Marks grade(Sheet sheet, List<Source> files, List<Message> unread) {
        Work work = Work.counted(checker.limits());
        try {
            return DeepStack.call(() -> new SheetMarker(checker, sheet, files, unread, work).run());
        } catch (RuntimeException | OutOfMemoryError failure) {
            return new SheetMarker(
                            checker,
                            sheet,
                            List.of(),
                            List.of(Checker.reason(failure)),
                            Work.uncounted(checker.limits()))
                    .run();
        } finally {
            work.stopCounting();
        }
    }
}
