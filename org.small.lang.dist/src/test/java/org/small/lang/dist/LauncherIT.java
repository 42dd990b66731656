package org.small.lang.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The POSIX launcher's class-data archive. A file in a folder's place stops even root from writing there. */
@DisabledOnOs(OS.WINDOWS)
class LauncherIT {
    private static final String BESIDE = ".class-data";

    private Installation installed;

    @BeforeEach
    void unpack(@TempDir Path folder) throws IOException {
        installed = new Installation(folder);
    }

    private Installation.Started start(Map<String, String> variables) throws IOException {
        return installed.start(installed.inHome(""), variables, installed.file("small"), "--version");
    }

    private static void assertWorks(Installation.Started started) throws IOException, InterruptedException {
        assertThat(started.finish())
                .isEqualTo(new Installation.Run(0, Installation.NAME.replaceFirst("-", " ") + "\n", ""));
    }

    private void assertUsesAnArchive() throws IOException, InterruptedException {
        Installation.Run run =
                start(Map.of("SMALL_JAVA_OPTIONS", "-Xlog:class+load")).finish();
        assertThat(run.out().lines()).anyMatch(line -> line.endsWith("source: shared objects file (top)"));
    }

    private static Path onlyFileIn(Path folder) throws IOException {
        try (Stream<Path> list = Files.list(folder)) {
            List<Path> files = list.toList();
            assertThat(files).hasSize(1);
            return files.get(0);
        }
    }

    @Test
    void twoFirstRunsAtOnceLeaveOneThatLaterRunsUse() throws IOException, InterruptedException {
        for (Installation.Started started : List.of(start(Map.of()), start(Map.of()))) {
            assertWorks(started);
        }
        FileTime made = Files.getLastModifiedTime(onlyFileIn(installed.file(BESIDE)));
        assertUsesAnArchive();
        assertThat(Files.getLastModifiedTime(onlyFileIn(installed.file(BESIDE))))
                .isEqualTo(made);
        assertThat(installed.inHome(".cache")).doesNotExist();
    }

    @Test
    void goesToTheUsersCacheWhenItCannotGoBesideTheJar() throws IOException, InterruptedException {
        Files.createFile(installed.file(BESIDE));
        assertUsesAnArchive();
        assertThat(onlyFileIn(installed.inHome(".cache/small"))).isNotEmptyFile();
    }

    @Test
    void isDoneWithoutWhenNothingCanBeWritten() throws IOException, InterruptedException {
        Files.createFile(installed.file(BESIDE));
        Files.createFile(installed.inHome(".cache"));
        assertWorks(start(Map.of()));
        assertWorks(start(Map.of("HOME", "")));
    }

    @Test
    void isDoneWithoutWhenMakingItFails() throws IOException, InterruptedException {
        Files.move(installed.file("exercises"), installed.inHome("moved"));
        assertWorks(start(Map.of()));
        assertThat(onlyFileIn(installed.file(BESIDE))).isEmptyFile();
    }

    @Test
    void aMissingJavaIsNamed() throws IOException, InterruptedException {
        Installation.Run run = start(
                        Map.of("JAVA_HOME", installed.inHome("no java").toString()))
                .finish();
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("Java 17 or later is needed", "no java/bin/java");
    }
}
