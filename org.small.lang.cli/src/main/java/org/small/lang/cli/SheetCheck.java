package org.small.lang.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.small.lang.check.Report;
import org.small.lang.grading.gradebook.Grade;
import org.small.lang.grading.gradebook.GradesJson;
import org.small.lang.grading.gradebook.MarkTexts;
import org.small.lang.grading.gradebook.Marked;
import org.small.lang.grading.mark.Grader;
import org.small.lang.grading.mark.Mark;
import org.small.lang.grading.mark.Marks;
import org.small.lang.grading.submission.Student;
import org.small.lang.grading.submission.Upload;
import org.small.lang.grading.submission.Uploads;
import org.small.lang.model.text.Source;
import org.small.lang.notation.message.Message;

/** `small check --sheet`: marks some files as one student's submission, just as `grade` would. */
final class SheetCheck {
    private final Main main;
    private final Marks marks;
    private final Grade grade;

    SheetCheck(Main main, String sheetFile, List<String> paths) {
        this.main = main;
        List<Upload> uploads =
                paths.stream().flatMap(path -> uploads(path).stream()).toList();
        Marked marked = Marked.of(main.service(Grader.class), main.sheet(sheetFile), Student.named("", uploads));
        this.marks = marked.marks();
        this.grade = marked.grade();
    }

    private static List<Upload> uploads(String argument) {
        Path path = Inputs.existing(argument);
        try {
            return Files.isDirectory(path)
                    ? Uploads.inFolder(path)
                    : List.of(new Upload(argument, () -> Files.newInputStream(path)));
        } catch (IOException failure) {
            throw new WrongCall(Message.of("call.unlistable", argument));
        }
    }

    boolean hasFullMarks() {
        return grade.score().filter(score -> score.compareTo(grade.max()) == 0).isPresent();
    }

    MarkTexts texts(TextReport findings) {
        return new MarkTexts(marks, grade, main.catalogue(), findings::format);
    }

    void writeJson() throws IOException {
        JsonReport json = new JsonReport(main.catalogue(), main.terminal().out());
        Map<Source, List<Report>> byFile = marks.exercises().stream()
                .flatMap(mark -> mark.answers().stream())
                .map(Mark.Answered::report)
                .collect(Collectors.groupingBy(Report::source, LinkedHashMap::new, Collectors.toList()));
        for (List<Report> parts : byFile.values()) {
            json.add(new Report(
                    parts.get(0).source(),
                    Collections.max(parts.stream().map(Report::verdict).toList()),
                    parts.stream()
                            .flatMap(part -> part.diagnostics().stream())
                            .distinct()
                            .sorted(Comparator.comparing(it -> it.span().start()))
                            .toList(),
                    List.of(),
                    List.of()));
        }
        json.finishWith("marks", GradesJson.marks(grade, main.catalogue()));
    }
}
