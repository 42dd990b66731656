package org.small.lang.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.small.lang.Fixtures;

/** Runs the Gradescope archive and the manual's VPL script, each in a folder that is laid out as its site's is. */
@DisabledOnOs(OS.WINDOWS)
class AutograderIT {

    private static void run(Path folder, String... command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(said).isZero();
    }

    @Test
    void theManualsVplScriptGradesInItsSmallHeap(@TempDir Path folder) throws IOException, InterruptedException {
        Classroom room = new Classroom(folder);
        Path sheets = Fixtures.ROOT.resolve("exercises/5-3-equivalence");
        String manual = Fixtures.read(Fixtures.ROOT.resolve("docs/grading.md"));
        int start = manual.indexOf("cat > vpl_execution");
        room.write("vpl_evaluate.sh", manual.substring(start, manual.indexOf("```", start)));
        room.write("vpl_environment.sh", "VPL_GRADEMAX=30\nVPL_SUBFILES='my answers.txt\n'\n");
        Files.copy(sheets.resolve("equivalence.sheet"), room.path("hw1.sheet"));
        Files.copy(sheets.resolve("solution.deriv"), room.path("my answers.txt"));
        Files.copy(Fixtures.JAR, room.path("small.jar"));
        run(folder, "bash", "-c", "bash vpl_evaluate.sh && ./vpl_execution > said.txt");
        assertThat(Fixtures.read(room.path("said.txt"))).endsWith("Grade :=>> 30\n");
    }

    @Test
    void gradesWithTheTeachersOwnRules(@TempDir Path folder) throws IOException, InterruptedException {
        Classroom room = new Classroom(folder);
        room.write("course/shared/mine.rules", "language mine\nimport exp-state\n");
        room.write("course/week/it's $1.sheet", Classroom.SHEET.replace("exp-state", "\"../shared/mine.rules\""));
        run(
                folder,
                "java",
                "-jar",
                Fixtures.JAR.toString(),
                "--locale",
                "en",
                "autograder",
                "course/week/it's $1.sheet",
                "--out",
                "a.zip");
        try (ZipFile zip = ZipFile.builder().setPath(room.path("a.zip")).get()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                room.write(
                        "autograder/source/" + entry.getName(),
                        zip.getInputStream(entry).readAllBytes());
                room.path("autograder/source/" + entry.getName())
                        .toFile()
                        .setExecutable((entry.getUnixMode() & 1) != 0);
            }
        }
        room.write("autograder/submission/mine.txt", Classroom.SLIP);
        run(room.path("autograder"), "bash", "-n", "source/setup.sh");
        run(
                room.path("autograder"),
                room.path("autograder/source/run_autograder").toString());

        JsonObject results = JsonParser.parseString(Fixtures.read(room.path("autograder/results/results.json")))
                .getAsJsonObject();
        JsonObject test = results.getAsJsonArray("tests").get(0).getAsJsonObject();
        assertThat(results.get("score").getAsDouble()).isEqualTo(2.13);
        assertThat(test.get("max_score").getAsInt()).isEqualTo(4);
        assertThat(test.get("output").getAsString()).contains("1 + 2 is 3, not 4");
    }
}
