package org.small.lang.answer.layout;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.small.lang.Fixtures;
import org.small.lang.answer.step.Exercise;
import org.small.lang.check.Report;
import org.small.lang.notation.message.Severity;

/** Bars, numbered lines and calculations. In each file, `//! key key` marks the findings of a line. */
class FormsTest {

    static List<Path> files() {
        return Fixtures.files(Fixtures.CASES.resolve("forms"), ".deriv");
    }

    @ParameterizedTest
    @MethodSource("files")
    void hasTheMarkedFindingsAndNoOthers(Path file) {
        List<String> lines = Fixtures.read(file).lines().toList();
        List<String> marked = new ArrayList<>();
        for (int line = 1; line <= lines.size(); line++) {
            String[] pieces = lines.get(line - 1).split("//! ");
            for (String key : pieces.length > 1 ? pieces[1].split(" ") : new String[0]) {
                marked.add(line + " " + key);
            }
        }
        assertThat(Fixtures.keys(Fixtures.check(file).diagnostics())).containsExactlyInAnyOrderElementsOf(marked);
    }

    @ParameterizedTest
    @MethodSource("files")
    void anExerciseWithoutAFaultIsProved(Path file) {
        Report report = Fixtures.check(file);
        assertThat(report.exercises()).isNotEmpty();
        for (Exercise exercise : report.exercises()) {
            boolean faultless = report.diagnostics().stream()
                    .noneMatch(it ->
                            it.severity() != Severity.WARNING && exercise.span().contains(it.span()));
            assertThat(!faultless || exercise.proved())
                    .as("exercise %s", exercise.name())
                    .isTrue();
        }
    }

    @Test
    void aFindingMarksTheTextAsItWasTyped() {
        Report report = Fixtures.check("use exp\n\t—————— (exp_n)\n\t3 \\to 4\n");
        assertThat(report.diagnostics())
                .singleElement()
                .satisfies(it -> assertThat(report.source().text(it.span())).isEqualTo("4"));
    }
}
