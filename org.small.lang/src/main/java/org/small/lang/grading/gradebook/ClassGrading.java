package org.small.lang.grading.gradebook;

import com.google.inject.Guice;
import com.google.inject.Inject;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.small.lang.grading.mark.Grader;
import org.small.lang.grading.sheet.Sheet;
import org.small.lang.grading.sheet.Sheets;
import org.small.lang.grading.submission.Roster;
import org.small.lang.grading.submission.Submissions;
import org.small.lang.grading.submission.UnclearLayout;
import org.small.lang.notation.message.Message;

/** Grades a class, for every front end. */
public final class ClassGrading {
    private final Sheets sheets;
    private final Grader grader;

    @Inject
    public ClassGrading(Sheets sheets, Grader grader) {
        this.sheets = sheets;
        this.grader = grader;
    }

    /** For a caller with no injector of its own. */
    public static ClassGrading create() {
        return Guice.createInjector().getInstance(ClassGrading.class);
    }

    public GradingOutcome grade(GradingRequest request, GradingProgress progress) {
        List<Path> inputs = new ArrayList<>(List.of(request.submissions(), request.sheet()));
        request.worksheet().ifPresent(inputs::add);
        for (Path input : inputs) {
            if (!Files.exists(input)) {
                return refused("call.no-file", input);
            } else if (Files.isDirectory(input) && !input.equals(request.submissions())) {
                return refused("call.folder", input);
            }
        }
        Sheets.Result loaded = sheets.load(request.sheet(), request.sheet().toString());
        if (loaded instanceof Sheets.Broken broken) {
            return new GradingOutcome.BrokenSheet(broken.problems());
        }
        try {
            return grade(((Sheets.Loaded) loaded).sheet(), request, progress);
        } catch (CancellationException cancelled) {
            return new GradingOutcome.Cancelled();
        } catch (UnclearLayout unclear) {
            return new GradingOutcome.Refused(unclear.reason());
        } catch (BadFile bad) {
            return new GradingOutcome.Refused(bad.reason());
        } catch (IOException failure) {
            return refused(
                    "call.unwritable", failure instanceof FileSystemException known ? known.getFile() : request.out());
        }
    }

    private GradingOutcome grade(Sheet sheet, GradingRequest request, GradingProgress progress) throws IOException {
        try (Submissions submissions = open(request.submissions())) {
            Path handedIn = request.submissions().toRealPath();
            Path results = real(request.out());
            if (results.startsWith(handedIn) || handedIn.startsWith(results.resolve("feedback"))) {
                return refused("call.out-inside", request.out(), request.submissions());
            }
            GradingRun run = new GradingRun(grader, sheet, request, progress);
            Roster roster = submissions.roster(request.layout(), run::exercisesAnswered);
            return roster.students().isEmpty() ? refused("call.no-students", request.submissions()) : run.grade(roster);
        }
    }

    private Submissions open(Path submissions) {
        try {
            return Submissions.open(submissions, grader.limits());
        } catch (IOException failure) {
            throw new BadFile(Message.of("call.no-archive", submissions), failure);
        }
    }

    /** With links resolved, as far as the path exists. */
    private static Path real(Path path) throws IOException {
        Path whole = path.toAbsolutePath();
        return Files.exists(whole) || whole.getParent() == null
                ? whole.toRealPath()
                : real(whole.getParent()).resolve(whole.getFileName()).normalize();
    }

    private static GradingOutcome refused(String key, Object... arguments) {
        return new GradingOutcome.Refused(Message.of(key, arguments));
    }
}
