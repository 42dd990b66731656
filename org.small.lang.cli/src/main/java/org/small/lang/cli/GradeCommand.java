package org.small.lang.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.small.lang.grading.gradebook.BadFile;
import org.small.lang.grading.gradebook.ClassGrading;
import org.small.lang.grading.mark.Grader;
import org.small.lang.grading.submission.Student;
import org.small.lang.grading.submission.Submissions;
import org.small.lang.notation.message.Message;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** `small grade`. */
@Command(name = "grade")
final class GradeCommand implements Callable<Integer> {
    private static final int BAR_WIDTH = 70;
    private static final int BAR_MILLISECONDS = 200;

    @ParentCommand
    private Main main;

    @Parameters(index = "0", paramLabel = "SHEET", descriptionKey = "sheet")
    private String sheetFile;

    @Parameters(index = "1", paramLabel = "SUBMISSIONS", descriptionKey = "submissions")
    private String submissions;

    @Option(names = "--out", required = true, paramLabel = "FOLDER")
    private Path out;

    @Option(names = "--worksheet", paramLabel = "FILE")
    private Optional<String> worksheet = Optional.empty();

    @Option(names = "--assignment", paramLabel = "TITLE")
    private Optional<String> assignment = Optional.empty();

    @Option(names = "--no-feedback")
    private boolean withoutPages;

    @Option(names = "--threads", paramLabel = "N")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Override
    public Integer call() {
        if (threads < 1) {
            throw new WrongCall(Message.of("call.bad-value", "--threads", threads, "1, 2, …"));
        }
        Path handedIn = Inputs.existing(submissions);
        ClassGrading grading = new ClassGrading(
                main.service(Grader.class),
                main.sheet(sheetFile),
                main.catalogue(),
                new ClassGrading.Options(out, threads, !withoutPages, worksheet.map(Inputs::existing), assignment));
        try (Submissions opened = open(handedIn)) {
            if (opened.students().isEmpty()) {
                throw new WrongCall(Message.of("call.no-students", submissions));
            } else if (overlap(handedIn.toRealPath(), real(out))) {
                throw new WrongCall(Message.of("call.out-inside", out.toString(), submissions));
            }
            report(run(grading, opened.students()));
        } catch (BadFile bad) {
            throw new WrongCall(bad.reason());
        } catch (IOException failure) {
            throw WrongCall.unwritable(out, failure);
        } catch (UncheckedIOException failure) {
            throw WrongCall.unwritable(out, failure.getCause());
        }
        return Main.SUCCESS;
    }

    private Submissions open(Path handedIn) {
        try {
            return Submissions.open(handedIn);
        } catch (IOException failure) {
            throw new WrongCall(Message.of("call.no-archive", submissions));
        }
    }

    private static boolean overlap(Path handedIn, Path results) {
        return results.startsWith(handedIn) || handedIn.startsWith(results.resolve("feedback"));
    }

    /** With links resolved, as far as the path exists. */
    private static Path real(Path path) throws IOException {
        Path whole = path.toAbsolutePath();
        return Files.exists(whole) || whole.getParent() == null
                ? whole.toRealPath()
                : real(whole.getParent()).resolve(whole.getFileName()).normalize();
    }

    private ClassGrading.Outcome run(ClassGrading grading, List<Student> students) throws IOException {
        if (!main.terminal().interactive()) {
            return grading.run(students, () -> {});
        }
        PrintWriter err = main.terminal().err();
        try (ProgressBar bar = new ProgressBarBuilder()
                .setInitialMax(students.size())
                .setStyle(ProgressBarStyle.ASCII)
                .setUpdateIntervalMillis(BAR_MILLISECONDS)
                .setConsumer(new DelegatingProgressBarConsumer(
                        line -> err.append("\r").append(line).flush(), BAR_WIDTH))
                .build()) {
            return grading.run(students, bar::step);
        } finally {
            err.append(System.lineSeparator()).flush();
        }
    }

    private void report(ClassGrading.Outcome outcome) {
        outcome.warnings().forEach(main::warn);
        main.say(Message.of(
                "grade.done",
                outcome.book().grades().size(),
                outcome.book().byHand().size()));
        outcome.book()
                .byHand()
                .forEach(grade -> main.print("  " + grade.student().name() + ": "
                        + main.catalogue().text(grade.doubts().get(0))));
        main.say(Message.of("grade.open", outcome.classPage().toString()));
    }
}
