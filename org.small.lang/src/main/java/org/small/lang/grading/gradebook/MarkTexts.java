package org.small.lang.grading.gradebook;

import com.google.gson.JsonObject;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.small.lang.grading.mark.Mark;
import org.small.lang.grading.mark.Marks;
import org.small.lang.grading.sheet.Points;
import org.small.lang.model.text.Columns;
import org.small.lang.notation.message.Catalogue;
import org.small.lang.notation.message.Diagnostic;
import org.small.lang.notation.message.Message;

/** One student's marks as text: for a terminal, for Gradescope and for VPL. */
public final class MarkTexts {
    private final Marks marks;
    private final Grade grade;
    private final Catalogue catalogue;
    private final Function<Diagnostic, String> findings;

    /** Takes how to lay out a finding. */
    public MarkTexts(Marks marks, Grade grade, Catalogue catalogue, Function<Diagnostic, String> findings) {
        this.marks = marks;
        this.grade = grade;
        this.catalogue = catalogue;
        this.findings = findings;
    }

    static Message heading(Grade.Entry entry) {
        return Message.of(
                "grade.exercise",
                entry.question().id(),
                entry.score(),
                entry.question().points());
    }

    private String line(Message message) {
        return Columns.harmless(catalogue.text(message)) + "\n";
    }

    private String heading(int exercise) {
        return line(heading(grade.entries().get(exercise)));
    }

    private String details(int exercise) {
        Mark mark = marks.exercises().get(exercise);
        return Stream.concat(
                        mark.reasons().stream().map(reason -> "  " + line(reason)),
                        mark.answers().stream()
                                .flatMap(answer -> answer.report().diagnostics().stream())
                                .map(it -> "\n" + findings.apply(it)))
                .collect(Collectors.joining());
    }

    private String summary() {
        return line(grade.summary())
                + grade.doubts().stream().map(doubt -> "  " + line(doubt)).collect(Collectors.joining());
    }

    private IntStream exercises() {
        return IntStream.range(0, grade.entries().size());
    }

    public String plain() {
        return exercises().mapToObj(i -> heading(i) + details(i) + "\n").collect(Collectors.joining()) + summary();
    }

    /** Each line is quoted, as VPL would obey a grade or a heading that a student wrote. */
    public String vpl(Optional<BigDecimal> outOf) {
        return "<|--\n"
                + Pattern.compile("\\R")
                        .splitAsStream(plain())
                        .map(line -> ">" + line + "\n")
                        .collect(Collectors.joining())
                + "--|>\n"
                + grade.score()
                        .map(score -> "Grade :=>> "
                                + Points.scaled(score, grade.max(), outOf.orElse(grade.max()))
                                        .toPlainString() + "\n")
                        .orElse("");
    }

    /** Gradescope demands a score, so one that waits for the teacher is given too, with a failed test that says so. */
    public String gradescope() {
        JsonObject json = new JsonObject();
        json.addProperty("score", grade.score().orElse(grade.sum()));
        json.addProperty("output", summary());
        Stream.of("output_format", "test_output_format", "test_name_format")
                .forEach(key -> json.addProperty(key, "text"));
        JsonObject extra = new JsonObject();
        extra.addProperty("byHand", grade.isByHand());
        json.add("extra_data", extra);
        Stream<JsonObject> notice = grade.isByHand() ? Stream.of(byHandTest()) : Stream.empty();
        json.add("tests", GradesJson.array(Stream.concat(notice, exercises().mapToObj(this::test))));
        return GradesJson.text(json);
    }

    private JsonObject byHandTest() {
        JsonObject test = new JsonObject();
        test.addProperty("name", catalogue.text("grade.provisional"));
        test.addProperty("status", "failed");
        test.addProperty("output", summary());
        return test;
    }

    private JsonObject test(int exercise) {
        Grade.Entry entry = grade.entries().get(exercise);
        JsonObject test = new JsonObject();
        test.addProperty(
                "name", catalogue.text("page.exercise", entry.question().id()));
        test.addProperty("score", entry.score());
        test.addProperty("max_score", entry.question().points());
        test.addProperty("output", details(exercise));
        return test;
    }
}
