package org.small.lang.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.small.lang.Fixtures;

/** The runnable jar needs nothing from the checkout. */
class PackagedJarIT {

    private static ProcessBuilder underAsciiLocale(Path folder, String... jarAndArguments) {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-jar"));
        command.addAll(List.of(jarAndArguments));
        ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
        builder.environment().put("LC_ALL", "C");
        return builder;
    }

    @Test
    void checksInAnotherFolderUnderAnAsciiLocale(@TempDir Path folder) throws IOException, InterruptedException {
        Files.copy(Fixtures.JAR, folder.resolve("small.jar"));
        Files.writeString(folder.resolve("right.deriv"), "use java-blocks\n⟨1, σ⟩ →exp { (exp_n) } 1\n");
        Files.writeString(folder.resolve("wrong.deriv"), "use java-blocks\n⟨1, σ⟩ →exp { (exp_n) } 2\n");
        ProcessBuilder builder = underAsciiLocale(folder, "small.jar", "check", "right.deriv", "wrong.deriv");
        Process process =
                builder.redirectError(folder.resolve("errors").toFile()).start();
        String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).isEqualTo(1);
        assertThat(out)
                .contains("right.deriv: correct", "⟨1, σ⟩ →exp", "wrong.deriv: incorrect (1 error)")
                .doesNotContain("\u001B");
        assertThat(folder.resolve("errors")).isEmptyFile();
    }

    @ParameterizedTest
    @DisabledOnOs(OS.WINDOWS)
    @ValueSource(strings = {"\"25 - 15 →exp ?\"", "-"})
    void takesAJudgmentWholeFromTheWindowsLauncherOrFromItsInput(String judgment, @TempDir Path folder)
            throws IOException, InterruptedException {
        Path input = Files.writeString(folder.resolve("input"), "25 - 15 →exp ?\r\n", StandardCharsets.UTF_16);
        Path line = Files.writeString(folder.resolve("line"), "derive -l exp " + judgment);
        // A shell sets the variable, since the tests' own Java may be unable to write an arrow there.
        String script = WindowsArguments.VARIABLE + "=$(cat \"$0\") LC_ALL=C.UTF-8 \"$@\"";
        ProcessBuilder builder = underAsciiLocale(folder, Fixtures.JAR.toString());
        builder.command().addAll(0, List.of("sh", "-c", script, line.toString()));
        Process process = builder.redirectInput(input.toFile()).start();
        assertThat(process.getInputStream().readAllBytes())
                .asString(StandardCharsets.UTF_8)
                .contains("→exp { (exp_-)", "25 - 15 = 10");
        assertThat(process.waitFor()).isZero();
    }

    @Test
    void tellsAccentedNamesApartUnderAnAsciiLocale(@TempDir Path folder) throws IOException, InterruptedException {
        Classroom room = new Classroom(folder);
        room.write("in/Zoé.txt", Classroom.RIGHT);
        room.write("in/Zoë.txt", Classroom.SLIP);
        ProcessBuilder builder =
                underAsciiLocale(folder, Fixtures.JAR.toString(), "grade", "a.sheet", "in", "--out", "out");
        assertThat(builder.start().waitFor()).isZero();
        assertThat(room.scores()).containsExactly("Zoé Zoé 4.0", "Zoë Zoë 2.13");
    }
}
