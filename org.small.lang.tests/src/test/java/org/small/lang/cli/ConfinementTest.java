package org.small.lang.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import jdk.jfr.Recording;
import jdk.jfr.consumer.RecordingFile;
import org.apache.commons.compress.archivers.zip.UnixStat;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.small.lang.grading.submission.Submissions;
import org.small.lang.grading.submission.Upload;
import org.small.lang.model.limit.Limits;

/** A submission cannot make `grade` read anything outside itself. The JVM's own record of file reads is the witness. */
class ConfinementTest {
    /** In this language the slip is right. */
    private static final String LENIENT = "language lenient\nimport exp-state\n--- (exp_+)\n⟨E + E', φ⟩ →exp 4\n";

    private Classroom room;
    private Path solution;

    @BeforeEach
    void setUp(@TempDir Path folder) throws IOException {
        room = new Classroom(folder.toRealPath());
        solution = Path.of(room.write("private/solution.txt", Classroom.RIGHT));
        room.write("private/lenient.rules", LENIENT);
    }

    /** Grades, and gives the files of the classroom that were read, but for the sheet and the results. */
    private List<String> readBy(String submissions) throws IOException {
        Path record = room.path("reads.jfr");
        try (Recording recording = new Recording()) {
            recording.enable("jdk.FileRead").withoutThreshold().withoutStackTrace();
            recording.start();
            assertThat(room.grade(submissions).status()).isZero();
            recording.stop();
            recording.dump(record);
        }
        return RecordingFile.readAllEvents(record).stream()
                .map(event -> event.getString("path"))
                .filter(Objects::nonNull)
                .map(path -> Path.of(path).toAbsolutePath().normalize())
                .filter(path -> path.startsWith(room.path("")) && !path.startsWith(room.path("out")))
                .map(path -> room.path("").relativize(path).toString().replace('\\', '/'))
                .filter(path -> !path.equals("a.sheet"))
                .distinct()
                .toList();
    }

    private static byte[] zipWithLink(String name, Object target) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipArchiveOutputStream zip = new ZipArchiveOutputStream(bytes)) {
            ZipArchiveEntry entry = new ZipArchiveEntry(name);
            entry.setUnixMode(UnixStat.LINK_FLAG | UnixStat.DEFAULT_LINK_PERM);
            zip.putArchiveEntry(entry);
            zip.write(target.toString().getBytes(StandardCharsets.UTF_8));
            zip.closeArchiveEntry();
        }
        return bytes.toByteArray();
    }

    @Test
    void notThroughUseOrImport() throws IOException {
        Path lenient = room.path("private/lenient.rules");
        room.write("in/absolute.txt", "use \"" + lenient + "\"\n" + Classroom.SLIP);
        room.write("in/from-sheet.txt", "use \"private/lenient.rules\"\n" + Classroom.SLIP);
        room.write("in/from-self.txt", "exercise 1\nuse ../private/lenient.rules\n" + Classroom.SLIP);
        room.write("in/import/a.txt", "use mine\n" + Classroom.SLIP);
        room.write("in/import/mine.rules", "language mine\nimport \"" + lenient + "\"\n");
        room.write("in/solution.txt", "use \"" + solution + "\"\n" + Classroom.SLIP);
        assertThat(readBy("in")).hasSize(6).allMatch(path -> path.startsWith("in/"));
        assertThat(room.scores()).hasSize(5).allMatch(score -> score.endsWith(" 2.13"));
    }

    @Test
    void theWitnessSeesARuleFileThatTheSheetUses() throws IOException {
        room.write("a.sheet", Classroom.SHEET.replace("exp-state", "\"private/lenient.rules\""));
        room.write("in/a.txt", Classroom.SLIP);
        assertThat(readBy("in")).containsExactlyInAnyOrder("private/lenient.rules", "in/a.txt");
    }

    @Test
    void notThroughALink() throws IOException {
        room.write("in/ada/a.txt", Classroom.RIGHT);
        Files.createSymbolicLink(room.path("in/file.txt"), solution);
        Files.createSymbolicLink(room.path("in/folder"), solution.getParent());
        Files.createSymbolicLink(Files.createDirectory(room.path("in/inner")).resolve("all"), Path.of("../ada"));
        Files.createSymbolicLink(Files.createDirectory(room.path("in/loop")).resolve("up"), Path.of(".."));
        room.write("in/packed.zip", zipWithLink("a.txt", solution));
        assertThat(readBy("in")).containsExactlyInAnyOrder("in/ada/a.txt", "in/packed.zip");
        assertThat(room.scores())
                .containsExactly(
                        "ada ada 4.0",
                        "file file null",
                        "folder folder null",
                        "inner inner null",
                        "loop loop null",
                        "packed packed null");
        assertThat(room.result("feedback/packed.html")).contains("a link");
    }

    @Test
    void notThroughALinkInTheClasssArchive() throws IOException {
        room.write("in.zip", zipWithLink("eve/a.txt", solution));
        assertThat(readBy("in.zip")).containsExactly("in.zip");
        assertThat(room.scores()).containsExactly("eve eve null");
        assertThat(room.result("feedback/eve.html")).contains("a link");
    }

    /** Students may still be able to write to a shared folder while it is graded. */
    @ParameterizedTest
    @ValueSource(strings = {"work/solution.txt", "work"})
    void notThroughALinkThatIsMadeAfterTheListing(String swapped) throws IOException {
        room.write("in/eve/work/solution.txt", Classroom.SLIP);
        try (Submissions submissions = Submissions.open(room.path("in"), Limits.STANDARD)) {
            Upload upload = submissions
                    .roster(Optional.empty(), files -> Set.of())
                    .students()
                    .get(0)
                    .files()
                    .get(0);
            Files.move(room.path("in/eve/" + swapped), room.path("away"));
            Files.createSymbolicLink(room.path("in/eve/" + swapped), room.path(swapped.replace("work", "private")));
            assertThatIOException().isThrownBy(() -> upload.content().open().close());
        }
    }

    @Test
    void notThroughAnArchivesPaths() throws IOException {
        room.write("in/ada/a.txt", Classroom.RIGHT);
        room.write("in/beside.zip", Classroom.zip(Map.of("../ada/a.txt", Classroom.SLIP)));
        room.write("in/out/a.zip", Classroom.zip(Map.of("x/../../../private/solution.txt", Classroom.SLIP)));
        room.write("in/whole.zip", Classroom.zip(Map.of(solution.toString(), Classroom.SLIP)));
        assertThat(readBy("in")).hasSize(4).allMatch(path -> path.startsWith("in/"));
        assertThat(room.scores())
                .containsExactly("ada ada 4.0", "beside beside 2.13", "out out 2.13", "whole whole 2.13");
        assertThat(solution).hasContent(Classroom.RIGHT);
    }

    @Test
    void aFileThatIsNamedAsAnothersStaysItsOwners() throws IOException {
        String ada = "Ada_1_assignsubmission_file/a.txt";
        room.write(
                "in.zip",
                Classroom.zip(Map.of(
                        ada,
                        Classroom.RIGHT,
                        "Eve_2_assignsubmission_file/../" + ada,
                        Classroom.SLIP,
                        "Ivy_3_assignsubmission_file/a.zip",
                        Classroom.zip(Map.of("../" + ada, Classroom.SLIP)))));
        assertThat(readBy("in.zip")).containsExactly("in.zip");
        assertThat(room.scores()).containsExactly("1 Ada 4.0", "2 Eve 2.13", "3 Ivy 2.13");
    }

    @Test
    void notThroughADocumentsReferences() throws IOException {
        String xml = "<!DOCTYPE d [<!ENTITY s SYSTEM '%s'>]><d><t>&s;</t></d>".formatted(solution.toUri());
        room.write("in/entity.docx", Classroom.zip(Map.of("word/document.xml", xml)));
        room.write("in/frame.html", "<iframe src='" + solution.toUri() + "'></iframe>");
        assertThat(readBy("in")).containsExactlyInAnyOrder("in/entity.docx", "in/frame.html");
        assertThat(room.scores()).containsExactly("entity entity null", "frame frame null");
    }
}
