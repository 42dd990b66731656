package org.small.lang.grading.gradebook;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.small.lang.check.Checker;
import org.small.lang.grading.mark.Grader;
import org.small.lang.grading.mark.Marks;
import org.small.lang.grading.sheet.Sheet;
import org.small.lang.grading.submission.Answers;
import org.small.lang.grading.submission.Student;
import org.small.lang.model.limit.DeepStack;
import org.small.lang.notation.message.Catalogue;
import org.small.lang.notation.message.Message;
import org.small.lang.tutor.render.Format;

/** One run of `small grade`. */
public final class ClassGrading {
    /** The assignment is the heading of its column in Canvas's gradebook. */
    public record Options(
            Path out, int threads, boolean pages, Optional<Path> worksheet, Optional<String> assignment) {}

    /** The marks, and what the teacher should know beside them. */
    public record Outcome(Gradebook book, List<Message> warnings, Path classPage) {}

    private final Grader grader;
    private final Sheet sheet;
    private final Catalogue catalogue;
    private final Options options;
    private final List<Message> warnings = new ArrayList<>();

    public ClassGrading(Grader grader, Sheet sheet, Catalogue catalogue, Options options) {
        this.grader = grader;
        this.sheet = sheet;
        this.catalogue = catalogue;
        this.options = options;
    }

    /** Takes what to do each time that a student is done. */
    public Outcome run(List<Student> students, Runnable progress) throws IOException {
        Path overridesFile = options.out().resolve(Overrides.FILE);
        Overrides overrides = Overrides.read(overridesFile, sheet, students);
        Optional<Worksheet> worksheet = options.worksheet().map(Worksheet::new);
        warnings.addAll(overrides.warnings());
        Map<Student, String> pages = options.pages() ? Gradebook.pageNames(students) : Map.of();
        ExecutorService pool = Executors.newFixedThreadPool(options.threads(), DeepStack::newThread);
        try (ResultFolder results = new ResultFolder(options.out())) {
            List<CompletableFuture<Grade>> grades = students.stream()
                    .map(student -> CompletableFuture.supplyAsync(
                                    () -> grade(student, overrides.of(student), results, pages.get(student)), pool)
                            .whenComplete((grade, failure) -> progress.run()))
                    .toList();
            Gradebook book = new Gradebook(
                    sheet, grades.stream().map(CompletableFuture::join).toList(), pages);
            writeTables(book, results);
            writeForSites(book, worksheet, results);
            results.write(ClassPage.FILE, Format.HTML.write(ClassPage.of(book, warnings, catalogue)));
            results.publish(GradesJson.of(book, results.names(), catalogue));
            if (!Files.exists(overridesFile, LinkOption.NOFOLLOW_LINKS)) {
                Files.writeString(overridesFile, Overrides.blank(catalogue));
            }
            return new Outcome(book, warnings, options.out().resolve(ClassPage.FILE));
        } catch (CompletionException failure) {
            throw failure.getCause() instanceof UncheckedIOException cause ? cause : failure;
        } finally {
            pool.shutdownNow();
        }
    }

    /** A grade, and its page. */
    private record Feedback(Grade grade, String page) {}

    private Grade grade(Student student, Map<String, Overrides.Ruling> rulings, ResultFolder results, String page) {
        Feedback feedback;
        try {
            Answers answers = Answers.of(student.files());
            feedback = feedback(student, grader.grade(sheet, answers.texts(), answers.unread()), rulings);
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError failure) {
            feedback = feedback(student, grader.grade(sheet, List.of(), List.of(Checker.reason(failure))), rulings);
        }
        try {
            if (options.pages()) {
                results.write(page, feedback.page());
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return feedback.grade();
    }

    private Feedback feedback(Student student, Marks marks, Map<String, Overrides.Ruling> rulings) {
        Grade grade = Grade.of(student, marks, rulings);
        return new Feedback(
                grade, options.pages() ? Format.HTML.write(FeedbackPage.of(sheet, marks, grade, catalogue)) : "");
    }

    /** No one file suits both Excels, which differ in the decimal mark. */
    private void writeTables(Gradebook book, ResultFolder results) throws IOException {
        for (String language : Catalogue.LANGUAGES) {
            results.write(
                    language.equals(catalogue.language()) ? "grades.csv" : "grades-" + language + ".csv",
                    GradeTables.spreadsheet(book, Catalogue.of(language).orElseThrow()));
        }
    }

    private void writeForSites(Gradebook book, Optional<Worksheet> worksheet, ResultFolder results) throws IOException {
        if (worksheet.isPresent()) {
            results.write("moodle-worksheet.csv", worksheet.get().filled(book, catalogue, warnings::add));
        }
        if (options.pages() && !book.from(Student.Site.MOODLE).isEmpty()) {
            try (Archive archive = new Archive(results.file("moodle-feedback.zip"))) {
                for (Grade grade : book.from(Student.Site.MOODLE)) {
                    Student student = grade.student();
                    if (student.isNumbered() && !grade.isByHand()) {
                        archive.add(
                                student.name().replace('_', ' ') + "_" + student.id()
                                        + "_assignsubmission_file_/small-feedback.html",
                                results.file(book.page(grade)));
                    }
                }
            }
        }
        if (!book.from(Student.Site.CANVAS).isEmpty()) {
            results.write(
                    "canvas-gradebook.csv",
                    GradeTables.canvas(book, options.assignment().orElse(sheet.title())));
        }
        book.grades().stream()
                .map(Grade::student)
                .filter(it -> it.site() != Student.Site.FOLDER && !it.isNumbered())
                .forEach(it -> warnings.add(Message.of(
                        it.site() == Student.Site.MOODLE ? "grade.no-number.moodle" : "grade.no-number.canvas",
                        it.name())));
    }
}
