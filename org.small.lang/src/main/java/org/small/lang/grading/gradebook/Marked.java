package org.small.lang.grading.gradebook;

import java.util.List;
import org.small.lang.check.Checker;
import org.small.lang.grading.mark.Grader;
import org.small.lang.grading.mark.Marks;
import org.small.lang.grading.sheet.Sheet;
import org.small.lang.grading.submission.Answers;
import org.small.lang.grading.submission.Student;

/** One student's marks, with the checked answers and as a row of the gradebook. */
public record Marked(Marks marks, Grade grade) {

    /** Reads and marks the student's files. If Small fails on them, the student goes to the teacher. */
    public static Marked of(Grader grader, Sheet sheet, Student student) {
        try {
            Answers answers = Answers.of(student.files(), grader.limits());
            Marks marks = grader.grade(sheet, answers.texts(), answers.unread()).inDoubt(answers.doubts());
            Marks referred = IgnoredWork.referred(marks, grader, sheet, answers);
            return new Marked(referred, Grade.of(student, answers.digest(), referred));
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError failure) {
            return failed(grader, sheet, student, failure);
        }
    }

    static Marked failed(Grader grader, Sheet sheet, Student student, Throwable failure) {
        Marks marks = grader.grade(sheet, List.of(), List.of(Checker.reason(failure)));
        return new Marked(marks, Grade.of(student, "", marks));
    }
}
