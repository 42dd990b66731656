package org.small.lang.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.archivers.tar.TarConstants;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.small.lang.Fixtures;
import org.small.lang.Golden;

/** Nobody is lost, nothing is damaged, and the teacher has the last word. */
class GradeTest {
    private Classroom room;

    @BeforeEach
    void setUp(@TempDir Path folder) throws IOException {
        room = new Classroom(folder);
    }

    private static byte[] word(String extra) throws IOException {
        return Classroom.zip(Map.of(
                "[Content_Types].xml",
                "",
                "word/document.xml",
                Classroom.RIGHT
                        .replace("<", "&lt;")
                        .lines()
                        .map(line -> "<w:p><w:r><w:t>" + line.charAt(0) + "</w:t></w:r><w:r><w:t>" + line.substring(1)
                                + "</w:t></w:r></w:p>")
                        .collect(
                                Collectors.joining("", "<w:document xmlns:w='w' xmlns:m='m'>", extra + "</w:document>"))
                        .replace("&</w:t></w:r><w:r><w:t>", "&")));
    }

    @Test
    void whatCannotBeReadGoesToAPersonAndStopsNobodyElse() throws IOException {
        room.write("in/backups/a.txt", Classroom.RIGHT);
        for (String litter : List.of("a.txt~", "a.bak", ".git/HEAD", "~$a.docx", "#a.txt#", "Thumbs.db")) {
            room.write("in/backups/" + litter, Classroom.SLIP);
        }
        room.write("in/bomb.zip", Classroom.zip(Map.of("a.txt", new byte[65 << 20])));
        room.write("in/cut.zip", Arrays.copyOf(Classroom.zip(Map.of("a.txt", Classroom.RIGHT)), 40));
        Files.createDirectories(room.path("in/empty"));
        room.write("in/equation.docx", word("<w:p><w:r><w:t>+ 1</w:t><w:object/></w:r></w:p>"));
        room.write("in/large.txt", new byte[65 << 20]);
        Files.createSymbolicLink(room.path("in/link.txt"), room.path("in/backups/a.txt"));
        room.write("in/photo.jpg", new byte[] {-1, -40, -1});
        room.write("in/rules/a.txt", "use exp-state\n" + Classroom.SLIP);
        room.write(
                "in/rules/exp-state.rules", "language exp-state\nimport exp-state\n--- (exp_+)\n⟨E + E', φ⟩ →exp 4\n");
        room.write("in/word.docx", word("<w:del><w:delText>4</w:delText></w:del>"));
        Fixtures.Run run = room.grade("in");
        assertThat(run.status()).isZero();
        assertThat(room.scores())
                .containsExactly(
                        "backups backups 4.0",
                        "bomb bomb null",
                        "cut cut null",
                        "empty empty null",
                        "equation equation null",
                        "large large null",
                        "link link null",
                        "photo photo null",
                        "rules rules 2.13",
                        "word word 4.0");
        assertThat(room.result("class.html"))
                .contains(
                        "200 times",
                        "67108864 bytes",
                        "damaged",
                        "no answer file",
                        "an embedded object",
                        "a link",
                        "a photo");
    }

    @Test
    void aPictureInADocumentMattersOnlyWherePointsAreLost() throws IOException {
        room.write("in/right.html", "<img><pre>" + Classroom.RIGHT.replace("<", "&lt;"));
        room.write("in/slip.html", "<pre>" + Classroom.SLIP.replace("<", "&lt;"));
        room.write("in/unsure.html", "<img><pre>" + Classroom.SLIP.replace("<", "&lt;"));
        room.grade("in");
        assertThat(room.scores()).containsExactly("right right 4.0", "slip slip 2.13", "unsure unsure null");
    }

    @Test
    void aTarIsUnpackedAndItsLinksAreNotFollowed() throws IOException {
        byte[] right = tar("a.txt", Classroom.RIGHT.getBytes(StandardCharsets.UTF_8), TarConstants.LF_NORMAL);
        room.write("in/cut.tar.gz", Arrays.copyOf(right, right.length / 2));
        room.write("in/link.tgz", tar("a.txt", new byte[0], TarConstants.LF_SYMLINK));
        room.write("in/right.tar.gz", right);
        room.grade("in");
        assertThat(room.scores()).containsExactly("cut cut null", "link link null", "right right 4.0");
        assertThat(room.result("class.html")).contains("damaged", "a link");
    }

    private static byte[] tar(String name, byte[] content, byte kind) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (TarArchiveOutputStream archive = new TarArchiveOutputStream(new GZIPOutputStream(bytes))) {
            TarArchiveEntry entry = new TarArchiveEntry(name, kind);
            entry.setSize(content.length);
            archive.putArchiveEntry(entry);
            archive.write(content);
            archive.closeArchiveEntry();
        }
        return bytes.toByteArray();
    }

    @Test
    void anArchivesNamesAreOnlyNames() throws IOException {
        room.write(
                "deep/in.zip",
                Classroom.zip(
                        Map.of(
                                "../../up/a.txt",
                                Classroom.RIGHT,
                                "Zoë\\a.txt",
                                Classroom.RIGHT,
                                "ZOE.txt",
                                Classroom.SLIP),
                        Charset.forName("IBM850")));
        room.grade("deep/in.zip");
        assertThat(room.scores()).containsExactly("up up 4.0", "ZOE ZOE 2.13", "Zoë Zoë 4.0");
        assertThat(room.path("out/feedback").toFile().list())
                .containsExactlyInAnyOrder("up.html", "zoe.html", "zoe-2.html");
        assertThat(room.path("").toFile().list()).containsExactlyInAnyOrder("a.sheet", "deep", "out");
    }

    @Test
    void aSpreadsheetGetsNumbersAsNumbersAndNamesAsText() throws IOException {
        room.write("in/=1+1;Zoë.txt", Classroom.SLIP);
        room.grade("in", "--locale", "it");
        assertThat(room.table("grades.csv", ';').get(1))
                .containsExactly("'=1+1;Zoë", "'=1+1;Zoë", "2,13", "2,13", "4", "");
        assertThat(room.table("grades-en.csv", ',').get(1))
                .containsExactly("'=1+1;Zoë", "'=1+1;Zoë", "2.13", "2.13", "4", "");
    }

    @Test
    void theResultsAreTheSameBytesOnAnyNumberOfThreads() throws IOException {
        Random random = new Random(4);
        Map<String, String> entries = IntStream.range(0, 40)
                .boxed()
                .collect(Collectors.toMap(
                        i -> "Prova_" + i + "_assignsubmission_file/es1.txt",
                        i -> new StringBuilder(Classroom.RIGHT)
                                .deleteCharAt(random.nextInt(Classroom.RIGHT.length()))
                                .toString()));
        room.write("in.zip", Classroom.zip(entries));
        room.grade("in.zip", "--threads", "1");
        Map<Path, String> first = room.results();
        room.grade("in.zip", "--threads", "8");
        assertThat(room.scores()).hasSize(entries.size());
        assertThat(room.results()).isEqualTo(first);
    }

    @Test
    void overridesSurviveARegrade() throws IOException {
        room.write("in/007.pdf", Classroom.PDF);
        room.write("in/zoë.txt", Classroom.SLIP);
        room.grade("in");
        byte[] saved = "student;exercise;score;note\r\n7;1;3,5;\r\nZoë; ; 4; \"Però <b>\"\r\n;;;\r\ngone;;1;\r\n"
                .getBytes(Charset.forName("windows-1252"));
        room.write("out/overrides.csv", saved);
        for (int run = 0; run < 2; run++) {
            assertThat(room.grade("in").err()).contains("line 5", "gone");
            assertThat(room.scores()).containsExactly("007 007 3.5", "zoë zoë 4.0");
        }
        assertThat(room.result("feedback/zoe.html")).contains("in place of 2.13. Però &lt;b&gt;");
        assertThat(room.path("out/overrides.csv")).hasBinaryContent(saved);
    }

    @Test
    void aTableMayHaveATitleAboveItsHeadings() throws IOException {
        room.write("in/Ada_1_assignsubmission_file/a.pdf", Classroom.PDF);
        room.write("out/overrides.csv", "Marks by hand, first round\n\nexercise;score;Student\n1,0;3,5;Ada\n");
        String worksheet = room.write("w.csv", "Prova 1\nIdentifier\tGrade\tMaximum grade\nParticipant 1\t\t8\n");
        room.grade("in", "--worksheet", worksheet);
        assertThat(room.table("moodle-worksheet.csv", ','))
                .containsExactly(List.of("Identifier", "Grade", "Maximum grade"), List.of("Participant 1", "7", "8"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a,1,5,     | not a number from 0 to 4
            a,1,x,     | not a number
            a,9,1,     | no exercise `9`
            a,1,3,5,ok | 4 cells
            a,"1,1,    | quotation mark
            a,,2,      | already
            """)
    void aFaultyOverrideIsNamedAndLeavesTheResultsWhole(String row, String reason) throws IOException {
        room.write("in/a.txt", Classroom.RIGHT);
        room.grade("in");
        room.write("out/overrides.csv", "student,exercise,score,note\na,,1,\n" + row + "\n");
        Map<Path, String> before = room.results();
        Fixtures.Run run = room.grade("in");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("overrides.csv, line 3", reason);
        assertThat(room.results()).isEqualTo(before);
    }

    @Test
    void aRunThatCannotFinishLeavesThePreviousResultsWhole() throws IOException {
        room.write("in/a.txt", Classroom.RIGHT);
        room.grade("in");
        room.write("in/a.txt", Classroom.SLIP);
        room.write("in/b.txt", Classroom.SLIP);
        room.write("out/feedback/b.html/in-the-way", "");
        Map<Path, String> before = room.results();
        assertThat(room.grade("in").err()).contains("b.html could not be written");
        assertThat(room.results()).isEqualTo(before);
    }

    @Test
    void neverWritesAmongTheSubmissions() throws IOException {
        room.write("a.txt", Classroom.RIGHT);
        assertThat(room.grade("").err()).contains("among the submissions");
        assertThat(room.grade("a.txt").err()).contains("check --sheet");
        assertThat(room.path("out")).doesNotExist();
    }

    @Test
    void showsProgressOnlyOnATerminal() throws IOException {
        room.write("in/a.txt", Classroom.RIGHT);
        assertThat(room.grade("in").err()).isEmpty();
        StringWriter err = new StringWriter();
        Main.run(
                new Terminal(new PrintWriter(new StringWriter()), new PrintWriter(err), true, false, "en"),
                "grade",
                room.path("a.sheet").toString(),
                room.path("in").toString(),
                "--out",
                room.path("out").toString());
        assertThat(err.toString()).contains("100%", "1/1");
    }

    @Test
    void gradesTheSampleClass() {
        Path homework = Fixtures.ROOT.resolve("exercises/homework");
        Fixtures.small(
                "grade",
                homework.resolve("homework.sheet").toString(),
                homework.resolve("sample-class").toString(),
                "--out",
                room.path("out").toString());
        Golden.assertMatches(
                "sample-class.csv", room.result("grades.csv").substring(1).replace("\r", ""));
    }
}
