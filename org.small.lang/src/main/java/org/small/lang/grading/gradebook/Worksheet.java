package org.small.lang.grading.gradebook;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.nodes.Entities;
import org.small.lang.grading.sheet.Points;
import org.small.lang.grading.submission.Student;
import org.small.lang.notation.message.Catalogue;
import org.small.lang.notation.message.Message;

/** Moodle's offline grading worksheet. Only grades and comments change, as Moodle finds its columns by their text. */
final class Worksheet {
    private static final String SIGNATURE = "Small: ";

    private final Csv.Row heading;
    private final List<Csv.Row> rows;
    private final int identifier;
    private final int maximum;
    private final int mark;
    private final int group;
    private final int comment;

    Worksheet(Path file) {
        List<Csv.Row> all = Csv.read(file);
        heading = all.isEmpty() ? new Csv.Row(1, List.of()) : all.get(0);
        rows = all.stream().skip(1).toList();
        identifier = heading.column("Identifier", "Identificativo");
        maximum = heading.column("Maximum grade", "Valutazione massima", "Voto massimo");
        // Its wording has changed between releases, but not its place.
        mark = heading.column("Grade", "Valutazione") < 0 ? maximum - 1 : heading.column("Grade", "Valutazione");
        group = heading.column("Group", "Gruppo");
        comment = heading.column("Feedback comments", "Commenti", "Commenti di feedback");
        if (identifier < 0 || maximum < 0 || mark < 0 || mark == identifier) {
            throw new BadFile(
                    file,
                    heading.line(),
                    Message.of(heading.column("Scale", "Scala") < 0 ? "worksheet.heading" : "worksheet.scale"));
        }
        for (Csv.Row row : rows) {
            if (row.cells().size() != heading.cells().size()) {
                throw new BadFile(
                        file,
                        row.line(),
                        Message.of("table.width", heading.cells().size()));
            } else if (row.number(maximum).isEmpty()) {
                throw new BadFile(file, row.line(), Message.of("worksheet.maximum", row.cell(maximum)));
            }
        }
    }

    /** Warns of each student who has no row. */
    String filled(Gradebook book, Catalogue catalogue, Consumer<Message> warn) {
        Set<String> groups = rows.stream().map(this::groupOf).collect(Collectors.toSet());
        Map<String, Grade> byGroup = new HashMap<>();
        Map<String, Grade> byNumber = new HashMap<>();
        // A group's own number may be some participant's too.
        for (Grade grade : book.from(Student.Site.MOODLE)) {
            if (groups.contains(grade.student().name())) {
                byGroup.put(grade.student().name(), grade);
            } else {
                byNumber.put(grade.student().id(), grade);
            }
        }
        Set<Student> placed = new HashSet<>();
        List<List<String>> filled = new ArrayList<>(List.of(heading.cells()));
        for (Csv.Row row : rows) {
            Optional<Grade> grade = Optional.ofNullable(byGroup.getOrDefault(
                    groupOf(row), byNumber.get(row.cell(identifier).replaceFirst("^\\D*", ""))));
            grade.ifPresent(it -> placed.add(it.student()));
            filled.add(grade.map(it -> filled(row, it, catalogue)).orElse(row.cells()));
        }
        book.grades().stream()
                .map(Grade::student)
                .filter(it -> !placed.contains(it))
                .forEach(it -> warn.accept(Message.of("worksheet.no-row", it.name())));
        return Csv.write(filled, ',');
    }

    /** As it stands in a file's name. */
    private String groupOf(Csv.Row row) {
        return row.cell(group).replace('_', ' ');
    }

    private List<String> filled(Csv.Row row, Grade grade, Catalogue catalogue) {
        List<String> cells = new ArrayList<>(row.cells());
        // Moodle reads a full stop in every language.
        cells.set(
                mark,
                grade.score()
                        .map(score -> Points.scaled(
                                        score, grade.max(), row.number(maximum).orElseThrow())
                                .toPlainString())
                        .orElse(""));
        boolean teachers = !row.cell(comment).isEmpty()
                && !row.cell(comment).replaceFirst("^<p>", "").startsWith(SIGNATURE);
        if (comment >= 0 && !grade.isByHand() && !teachers) {
            cells.set(
                    comment,
                    Stream.concat(
                                    Stream.of(grade.summary()),
                                    grade.entries().stream().map(MarkTexts::heading))
                            .map(line -> Entities.escape(catalogue.text(line)))
                            .collect(Collectors.joining("<br>", "<p>" + SIGNATURE, "</p>")));
        }
        return cells;
    }
}
