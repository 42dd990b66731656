package org.small.lang.grading.gradebook;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.small.lang.grading.submission.Student;
import org.small.lang.notation.message.Catalogue;

/** The marks as tables: one for people, and one for Canvas. */
final class GradeTables {
    private GradeTables() {}

    static String spreadsheet(Gradebook book, Catalogue catalogue) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(join(
                Stream.of(catalogue.text("column.id"), catalogue.text("column.student")),
                book.sheet().questions().stream().map(question -> catalogue.text("page.exercise", question.id())),
                Stream.of("column.total", "column.max", "class.by-hand").map(key -> catalogue.text(key))));
        for (Grade grade : book.grades()) {
            rows.add(join(
                    Stream.of(grade.student().id(), grade.student().name()).map(Csv::inert),
                    grade.entries().stream().map(entry -> entry.isSettled() ? catalogue.number(entry.score()) : ""),
                    Stream.of(
                            grade.score().map(catalogue::number).orElse(""),
                            catalogue.number(grade.max()),
                            grade.isByHand()
                                    ? Csv.inert(grade.doubts().stream()
                                            .map(catalogue::text)
                                            .collect(Collectors.joining("; ")))
                                    : "")));
        }
        return Csv.write(rows, Csv.separator(catalogue));
    }

    private static List<String> join(Stream<String> first, Stream<String> middle, Stream<String> last) {
        return Stream.concat(first, Stream.concat(middle, last)).toList();
    }

    /** Takes the heading of the assignment's column. Anonymous submissions have no id that the gradebook knows. */
    static String canvas(Gradebook book, String assignment) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("Student", "ID", "Section", Csv.inert(assignment)));
        rows.add(List.of("Points Possible", "", "", book.sheet().points().toPlainString()));
        book.from(Student.Site.CANVAS).stream()
                .filter(grade -> grade.student().isNumbered())
                .forEach(grade -> rows.add(List.of(
                        Csv.inert(grade.student().name()),
                        grade.student().id(),
                        "",
                        grade.score().map(BigDecimal::toPlainString).orElse(""))));
        return Csv.write(rows, ',');
    }
}
