package org.small.lang.grading.gradebook;

import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.small.lang.grading.sheet.Points;
import org.small.lang.grading.sheet.Question;
import org.small.lang.grading.sheet.Sheet;
import org.small.lang.grading.submission.Student;
import org.small.lang.notation.message.Message;

/** The marks that the teacher has given by hand. A row with no score is one that she has not got to yet. */
public final class Overrides {
    static final String FILE = "overrides.csv";
    /** In place of an exercise's id: the whole sheet. */
    static final String TOTAL = "";

    static final List<String> HEADING = List.of("student", "exercise", "score", "note");

    /**
     * One row of the file.
     *
     * @param submission the digest of the submission that it was given for; empty if that is not known
     */
    public record Ruling(BigDecimal score, String note, String submission) {
        Ruling givenFor(String digest) {
            return new Ruling(score, note, digest);
        }

        boolean saysTheSameAs(Ruling other) {
            return score.compareTo(other.score) == 0 && note.equals(other.note);
        }
    }

    private final Map<String, Map<String, Ruling>> rulings = new HashMap<>();
    private final List<Message> warnings = new ArrayList<>();

    static Overrides read(Path file, Sheet sheet, List<Student> students) {
        Overrides overrides = new Overrides();
        List<Csv.Row> rows = Files.exists(file) ? Csv.read(file, "student") : List.of();
        if (rows.isEmpty()) {
            return overrides;
        }
        Csv.Row heading = rows.get(0);
        if (Stream.of("student", "exercise", "score").anyMatch(it -> heading.column(it) < 0)) {
            throw new BadFile(file, heading.line(), Message.of("overrides.heading"));
        }
        for (Csv.Row row : rows.subList(1, rows.size())) {
            if (IntStream.range(heading.cells().size(), row.cells().size())
                    .anyMatch(i -> !row.cell(i).isEmpty())) {
                throw new BadFile(
                        file,
                        row.line(),
                        Message.of("table.width", heading.cells().size()));
            }
            if (!row.cell(heading.column("score")).isEmpty()) {
                overrides.add(file, heading, row, sheet, students);
            }
        }
        return overrides;
    }

    private void add(Path file, Csv.Row heading, Csv.Row row, Sheet sheet, List<Student> students) {
        String exercise = row.cell(heading.column("exercise"));
        Optional<Question> question = sheet.questions().stream()
                .filter(it -> Question.key(it.id()).equals(Question.key(exercise)))
                .findFirst()
                // A spreadsheet may show the exercise 1 as 1.0.
                .or(() -> sheet.questions().stream()
                        .filter(it -> exercise.replaceFirst("[.,]0+$", "").equals(it.id()))
                        .findFirst());
        if (!exercise.isEmpty() && question.isEmpty()) {
            throw new BadFile(file, row.line(), Message.of("overrides.exercise", exercise));
        }
        BigDecimal most = question.map(Question::points).orElse(sheet.points());
        BigDecimal score = row.number(heading.column("score"))
                .filter(it -> it.compareTo(most) <= 0)
                .orElseThrow(() -> new BadFile(
                        file, row.line(), Message.of("overrides.score", row.cell(heading.column("score")), most)));
        String who = row.cell(heading.column("student"));
        List<Student> meant = find(who, students);
        if (meant.size() > 1) {
            throw new BadFile(file, row.line(), Message.of("overrides.namesakes", who));
        } else if (meant.isEmpty()) {
            warnings.add(Message.of("place.line", FILE, row.line(), Message.of("overrides.student", who)));
        } else if (rulings.computeIfAbsent(meant.get(0).id(), unused -> new HashMap<>())
                        .put(
                                question.map(Question::id).orElse(TOTAL),
                                new Ruling(Points.rounded(score), row.cell(heading.column("note")), ""))
                != null) {
            throw new BadFile(file, row.line(), Message.of("overrides.twice"));
        }
    }

    /** By id; else by name, or by an id whose zeros a spreadsheet has dropped. */
    private static List<Student> find(String who, List<Student> students) {
        List<Student> exact = students.stream()
                .filter(it -> it.id().equals(who) || Csv.inert(it.id()).equals(who))
                .toList();
        return exact.isEmpty()
                ? students.stream()
                        .filter(it -> it.name().equalsIgnoreCase(who)
                                || it.id().replaceFirst("^0+", "").equalsIgnoreCase(who))
                        .toList()
                : exact;
    }

    /** By exercise. */
    Map<String, Ruling> of(Student student) {
        return rulings.getOrDefault(student.id(), Map.of());
    }

    List<Message> warnings() {
        return warnings;
    }
}
