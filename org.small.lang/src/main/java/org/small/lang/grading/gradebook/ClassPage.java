package org.small.lang.grading.gradebook;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.small.lang.grading.sheet.Points;
import org.small.lang.grading.sheet.Question;
import org.small.lang.notation.message.Catalogue;
import org.small.lang.notation.message.Message;
import org.small.lang.tutor.render.Page;

/** What the teacher looks at: who waits for her, how the marks are spread, and what went wrong most often. */
final class ClassPage {
    static final String FILE = "class.html";
    private static final List<String> BANDS = List.of("0", "< 25%", "< 50%", "< 75%", "< 100%", "100%");
    private static final int QUARTERS = 4;
    private static final int LONGEST_BAR = 5;
    private static final int MOST_MISTAKES = 15;

    private final Gradebook book;
    private final Catalogue catalogue;
    private final List<Page.Block> blocks = new ArrayList<>();

    private ClassPage(Gradebook book, Catalogue catalogue) {
        this.book = book;
        this.catalogue = catalogue;
    }

    static Page of(Gradebook book, List<Message> warnings, Catalogue catalogue) {
        ClassPage page = new ClassPage(book, catalogue);
        page.blocks.add(new Page.Paragraph(
                catalogue.text("grade.done", book.grades().size(), book.byHand().size())));
        warnings.forEach(warning -> page.blocks.add(new Page.Paragraph(catalogue.text(warning))));
        page.byHand();
        page.marks();
        page.distribution();
        page.mistakes();
        return new Page(book.sheet().title(), catalogue.language(), page.blocks);
    }

    private void table(String title, Stream<String> headings, Stream<List<Page.Cell>> rows) {
        List<List<Page.Cell>> all =
                Stream.concat(Stream.of(cells(headings)), rows).toList();
        blocks.add(new Page.Heading(catalogue.text(title)));
        blocks.add(all.size() > 1 ? new Page.Grid(all) : new Page.Paragraph(catalogue.text("class.none")));
    }

    private Stream<String> columns(String... names) {
        return Arrays.stream(names).map(name -> catalogue.text("column." + name));
    }

    private static List<Page.Cell> cells(Stream<String> texts) {
        return Page.Cell.row(texts.toArray(String[]::new));
    }

    private List<Page.Cell> row(Grade grade, Stream<String> rest) {
        return Stream.concat(
                        Stream.of(new Page.Cell(grade.student().name(), book.page(grade))),
                        cells(Stream.concat(Stream.of(grade.student().id()), rest)).stream())
                .toList();
    }

    private void byHand() {
        table(
                "class.by-hand",
                columns("student", "id", "reason"),
                book.byHand().stream()
                        .flatMap(grade ->
                                grade.doubts().stream().map(doubt -> row(grade, Stream.of(catalogue.text(doubt))))));
    }

    private void marks() {
        table(
                "class.marks",
                Stream.of(
                                columns("student", "id"),
                                book.sheet().questions().stream().map(Question::id),
                                columns("total"))
                        .flatMap(it -> it),
                book.grades().stream()
                        .map(grade -> row(
                                grade,
                                Stream.concat(
                                        grade.entries().stream()
                                                .map(entry -> entry.isSettled()
                                                        ? shown(
                                                                entry.score(),
                                                                entry.ruling().isPresent())
                                                        : "?"),
                                        Stream.of(grade.score()
                                                .map(score -> shown(
                                                        score, grade.ruling().isPresent()))
                                                .orElse(catalogue.text("class.waiting")))))));
    }

    private String shown(BigDecimal score, boolean overridden) {
        return overridden ? catalogue.text("class.overridden", score) : catalogue.number(score);
    }

    private void distribution() {
        List<Grade> marked =
                book.grades().stream().filter(grade -> !grade.isByHand()).toList();
        List<Question> questions = book.sheet().questions();
        Stream<List<Page.Cell>> each = IntStream.range(0, questions.size())
                .mapToObj(i -> spread(
                        questions.get(i).id(),
                        questions.get(i).points(),
                        marked.stream()
                                .map(grade -> grade.entries().get(i))
                                .filter(Grade.Entry::isSettled)
                                .map(Grade.Entry::score)
                                .toList()));
        List<Page.Cell> total = spread(
                catalogue.text("column.total"),
                book.sheet().points(),
                marked.stream().flatMap(grade -> grade.score().stream()).toList());
        table(
                "class.distribution",
                Stream.concat(columns("exercise", "max", "mean"), BANDS.stream()),
                Stream.concat(each, Stream.of(total)));
    }

    private List<Page.Cell> spread(String name, BigDecimal max, List<BigDecimal> scores) {
        int[] counts = new int[BANDS.size()];
        scores.forEach(score -> counts[
                score.signum() == 0
                        ? 0
                        : 1
                                + score.multiply(BigDecimal.valueOf(QUARTERS))
                                        .divide(max, 0, RoundingMode.DOWN)
                                        .intValue()]++);
        String mean = scores.stream()
                .reduce(BigDecimal::add)
                .map(sum -> catalogue.number(Points.scaled(sum, BigDecimal.valueOf(scores.size()), BigDecimal.ONE)))
                .orElse("");
        return cells(Stream.concat(
                Stream.of(name, catalogue.number(max), mean),
                Arrays.stream(counts)
                        .mapToObj(count -> count == 0
                                ? ""
                                : "█".repeat(1 + (LONGEST_BAR * count - 1) / scores.size()) + " " + count)));
    }

    /** A student counts once for each kind of mistake, however often they make it. */
    private void mistakes() {
        Map<String, List<Grade.Mistake>> kinds = new TreeMap<>();
        for (Grade grade : book.grades()) {
            grade.mistakes().stream()
                    .collect(Collectors.toMap(it -> it.rule() + " " + it.code(), it -> it, (first, again) -> first))
                    .forEach((kind, mistake) -> kinds.computeIfAbsent(kind, unused -> new ArrayList<>())
                            .add(mistake));
        }
        table(
                "class.mistakes",
                columns("rule", "mistake", "students", "example"),
                kinds.values().stream()
                        .sorted(Comparator.comparing(same -> -same.size()))
                        .limit(MOST_MISTAKES)
                        .map(same -> Page.Cell.row(
                                same.get(0).rule().isEmpty()
                                        ? ""
                                        : "(" + same.get(0).rule() + ")",
                                same.get(0).code().id(),
                                Integer.toString(same.size()),
                                catalogue.text(same.get(0).example()))));
    }
}
