package org.small.lang.dist;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The archive is whole, and does its work away from the checkout. */
@DisabledOnOs(OS.WINDOWS)
class DistributionIT {
    private static final Path CHECKOUT = Path.of("..");
    private static Installation installed;

    @BeforeAll
    static void unpack(@TempDir Path folder) throws IOException {
        installed = new Installation(folder);
    }

    private static List<Path> filesIn(Path folder) throws IOException {
        try (Stream<Path> walk = Files.walk(folder)) {
            return walk.filter(Files::isRegularFile).map(folder::relativize).toList();
        }
    }

    @Test
    void holdsTheManualAndTheExamplesWithTheUpdateSiteBesideIt() throws IOException {
        for (String name : List.of("README.md", "LICENSE", "docs", "languages", "exercises")) {
            assertThat(filesIn(installed.file(name)))
                    .containsExactlyInAnyOrderElementsOf(filesIn(CHECKOUT.resolve(name)));
        }
        assertThat(installed.file("small.cmd")).content().startsWith("@echo off\r\n");
        assertThat(Installation.ARCHIVE.resolveSibling("small-eclipse.zip"))
                .hasSameBinaryContentAs(CHECKOUT.resolve("org.small.lang.ui.site/target/small-eclipse.zip"));
    }

    @Test
    void checksThroughALinkToTheLauncher() throws IOException, InterruptedException {
        Files.writeString(installed.inHome("sì.deriv"), "use java-blocks\n⟨1, σ⟩ →exp { (exp_n) } 1\n");
        Files.writeString(installed.inHome("però no.deriv"), "use java-blocks\n⟨1, σ⟩ →exp { (exp_n) } 2\n");
        Path link = Files.createSymbolicLink(
                Files.createDirectory(installed.inHome("bin")).resolve("small"),
                Path.of("..", Installation.NAME, "small"));
        Installation.Run run = installed
                .start(installed.inHome(""), Map.of(), link, "check", "sì.deriv", "però no.deriv")
                .finish();
        assertThat(run.err()).isEmpty();
        assertThat(run.out()).contains("sì.deriv: correct", "⟨1, σ⟩ →exp", "però no.deriv: incorrect (1 error)");
        assertThat(run.status()).isEqualTo(1);
    }

    @Test
    void gradesTheSampleClass() throws IOException, InterruptedException {
        Installation.Run run = installed.small(
                "grade",
                installed.file("exercises/homework/homework.sheet").toString(),
                installed.file("exercises/homework/sample-class").toString(),
                "--out",
                "voti di lunedì");
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(Files.readString(installed.inHome("voti di lunedì/grades.csv"))
                        .substring(1))
                .isEqualToNormalizingNewlines(Files.readString(
                        CHECKOUT.resolve("org.small.lang.tests/src/test/resources/golden/sample-class.csv")));
    }

    @Test
    void makesAnAutograderThatRuns() throws IOException, InterruptedException {
        Files.writeString(installed.inHome("a.sheet"), "use exp\nexercise 1 points 4\n  derive 1 -> ?\n");
        Installation.Run made = installed.small("autograder", "a.sheet", "--out", "autograder.zip");
        assertThat(made.status()).as(made.err()).isZero();

        Path site = installed.inHome("autograder");
        Installation.unpack(installed.inHome("autograder.zip"), site.resolve("source"));
        Files.writeString(Files.createDirectory(site.resolve("submission")).resolve("a.txt"), "1 →exp { (exp_n) } 1\n");
        Installation.Run graded = installed
                .start(site, Map.of(), site.resolve("source/run_autograder"))
                .finish();
        assertThat(graded.status()).as(graded.err()).isZero();
        assertThat(JsonParser.parseString(Files.readString(site.resolve("results/results.json")))
                        .getAsJsonObject()
                        .get("score")
                        .getAsDouble())
                .isEqualTo(4);
    }
}
