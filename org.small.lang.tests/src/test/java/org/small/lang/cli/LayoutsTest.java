package org.small.lang.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.small.lang.Fixtures;

/** However a class was packed, nobody is lost or merged; where the names leave that in doubt, Small asks. */
class LayoutsTest {
    private Classroom room;

    @BeforeEach
    void setUp(@TempDir Path folder) throws IOException {
        room = new Classroom(folder);
    }

    /** Takes paths with commas between them. Each file but a PDF holds a right answer. */
    private static byte[] archive(String paths) throws IOException {
        Map<String, String> entries = new LinkedHashMap<>();
        for (String path : paths.split(", ", -1)) {
            entries.put(path, path.endsWith("/") ? "" : path.endsWith(".pdf") ? Classroom.PDF : Classroom.RIGHT);
        }
        return Classroom.zip(entries);
    }

    private List<String> ids() {
        return room.students().stream().map(it -> it.get("id").getAsString()).toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            class/ada.txt, class/ugo.txt | for each | ada, ugo
            a\\one.txt, a\\two.txt | for each | one, two
            lunedì/, lunedì/x/, lunedì/x/ada/es1.txt, lunedì/x/zoë/es1.txt | for each | ada, zoë
            a.sheet, lunedì/ada.txt, lunedì/ugo.txt | for each | ada, ugo
            consegne/ada.pdf, consegne/ugo.pdf | for each | ada, ugo
            hw1_2026_10_ada.txt, hw1_2026_10_ugo.txt | for each | hw1_2026_10_ada, hw1_2026_10_ugo
            sem_2026_10_ada.txt, sem_2026_11_ugo.txt | for each | sem_2026_10_ada, sem_2026_11_ugo
            x_20261005_1030_a.txt, x_20261005_1145_b.txt | for each | x_20261005_1030_a, x_20261005_1145_b
            x_15_10_2026_a.txt, x_15_11_2026_b.txt | for each | x_15_10_2026_a, x_15_11_2026_b
            ada_2026_1_hw1.txt, ugo_2026_1_hw1.txt | for each | ada_2026_1_hw1, ugo_2026_1_hw1
            ada_4821_1_hw.txt, ugo_4822_1_hw.txt | for each | ada_4821_1_hw, ugo_4822_1_hw
            prova.ada, prova.ugo, prova.zoë.txt | for each | prova.ada, prova.ugo, prova.zoë
            ada-es1.txt, ada-es2.txt, ex1_ugo.txt | for each | ada, ugo
            ada.txt, ada.pdf, Ada.txt | for each | Ada, ada
            ada/es1.txt, ada/scan.pdf | of one | ada
            late/ada/hw1.txt | of one | ada
            late/ada.txt | of one | ada
            team_1_101_9001_hw1.txt, team_2_102_9002_hw1.txt | Canvas | 101, 102
            a_team_1_LATE_101_9001_hw1.txt, a_team_2_102_text.html | Canvas | 101, 102
            team_2026_101_9001_hw1.txt, team_2026_102_9002_hw1.txt | Canvas | 101, 102
            team_501_4101_99001_a.txt, ugo_4102_99002_a.txt | Canvas | 4101, 4102
            ada_101_9001_1_es.txt, ada_101_9002_2_es.pdf | Canvas | 101
            ada_101_9001_2026_10_05.txt, ugo_102_9002_2026_10_05.txt | Canvas | 101, 102
            de_prova_101_9001_a.txt, zoë2_102_9002_a.txt | Canvas | 101, 102
            ada_101_9001_a.txt, ada_102_9002_a.txt | Canvas | 101, 102
            x/y/ada_101_9001_a.txt, x/y/ugo_102_9002_work/a.txt | Canvas | 101, 102
            x/y/A_1_assignsubmission_file/a.txt, x/y/ugo.txt | Moodle | 1, ugo
            . K_1_assignsubmission_file/a.txt, .L_2_assignsubmission_file_a.txt | Moodle | 1, 2
            A_1_assignsubmission_file/.a.txt, B_2_assignsubmission_file_a.bak | Moodle | 1, 2
            A_1_assignsubmission_file_a, ._A_1_assignsubmission_file_a, .old/B_2_assignsubmission_file_a | Moodle | 1
            ada_101_9001_a.bak, ugo_102_9002_a.txt | Canvas | 101, 102
            ada_101_9001_a.txt, ada_101_9001_a.txt~, ugo_102_9002_a.txt | Canvas | 101, 102
            .notes, x/ada/a.bak, x/ugo.txt, x/ugo.txt~, x/.cache/a.txt | for each | ada, ugo
            x\\A_1_assignsubmission_file\\a.txt, y/A_2_assignsubmission_file_a.txt | Moodle | 1, 2
            """)
    void findsEveryone(String paths, String layout, String ids) throws IOException {
        room.write("renamed (1).zip", archive(paths));
        Fixtures.Run run = room.grade("renamed (1).zip");
        assertThat(run.err()).isEmpty();
        assertThat(ids()).containsExactly(ids.split(", ", -1));
        assertThat(run.out().lines().findFirst().orElseThrow()).contains(layout).endsWith(": " + ids().size() + ".");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ada/primo.txt, ada/secondo.pdf                | single | ada
            ada/primo.txt, ada/secondo.pdf                | plain  | primo, secondo
            ada/draft.txt, ada/final.txt                  | single | ada
            class/1.txt, class/2.txt                      | plain  | 1, 2
            es1.txt, es2.txt                              | single | in
            A_1_assignsubmission_file/a, B_2_assignsubmission_file/a, late/cy, late/di | moodle | 1, 2, late
            ada_101_9001_a, b_102_9002_a, c_103_9003_a, late/cy, late/di | canvas | 101, 102, 103, late
            nord/ada.txt, nord/ugo.txt, sud/zoë.txt       | plain  | nord, sud
            sem_15_110_ada.txt, sem_15_111_ugo.txt        | plain  | sem_15_110_ada, sem_15_111_ugo
            sem_15_110_ada.txt, sem_15_111_ugo.txt        | canvas | 15
            """)
    void asksWhereItIsInDoubt(String paths, String layout, String ids) throws IOException {
        room.write("in.zip", archive(paths));
        Fixtures.Run run = room.grade("in.zip");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("--layout");
        assertThat(room.path("out")).doesNotExist();
        room.grade("in.zip", "--layout", layout);
        assertThat(ids()).containsExactly(ids.split(", ", -1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ada.txt, ugo.txt                                                         | ada, ugo
            A_1_assignsubmission_file/a.txt, B_2_assignsubmission_file/a.txt         | 1, 2
            ada_101_9001_a.txt                                                       | 101
            es1.txt                                                                  | lunedì
            """)
    void looksIntoAnArchiveThatIsAllThereIs(String paths, String ids) throws IOException {
        room.write("in.zip", Classroom.zip(Map.of("downloads/lunedì.zip", archive(paths))));
        room.grade("in.zip");
        assertThat(ids()).containsExactly(ids.split(", ", -1));
        assertThat(room.scores()).allMatch(score -> score.endsWith(" 4.0"));
    }

    @Test
    void doesNotSplitOneStudentsArchiveOnAGuess() throws IOException {
        room.write("in/ada.zip", archive("primo.txt, secondo.pdf"));
        assertThat(room.grade("in").err()).contains("ada may hold the work of one student, or of 2");
        room.grade("in", "--layout", "single");
        assertThat(ids()).containsExactly("ada");
    }

    @Test
    void refusesSeveralClassesSideBySide() throws IOException {
        room.write("in/nord.zip", archive("A_1_assignsubmission_file/a.txt, B_2_assignsubmission_file/a.txt"));
        room.write("in/sud.zip", archive("C_3_assignsubmission_file/a.txt"));
        assertThat(room.grade("in").err()).contains("nord may be several students", "the same --out");
        room.grade("in/nord.zip");
        room.grade("in/sud.zip");
        assertThat(ids()).containsExactly("1", "2", "3");
    }

    @Test
    void warnsOfOneCrowdedFolderAndOfAnIdThatIsAGuess() throws IOException {
        room.write("in.zip", archive("ada.txt, lia.txt, late/ugo.txt, late/zoë.txt"));
        assertThat(room.grade("in.zip").err()).contains("late may be several students", "ugo, zoë");
        room.write("in.zip", archive("ada_3107_88214_654321_hw.txt"));
        assertThat(room.grade("in.zip").err()).contains("two ways", "took 3107");
    }

    @Test
    void refusesOneIdForTwoNamesAndALayoutThatIsNotThere() throws IOException {
        room.write("in.zip", archive("Ada_7_assignsubmission_file/a.txt, Team_7_assignsubmission_file/a.txt"));
        assertThat(room.grade("in.zip").err()).contains("Ada and Team both have the id 7");
        assertThat(room.grade("in.zip", "--layout", "canvas").err()).contains("nothing in", "canvas");
        assertThat(room.path("out")).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource({"hw.bak", "hw.orig", "hw.txt~", ".hw.txt", ".work/hw.txt"})
    void anIgnoredFileWithBetterWorkGoesToAPerson(String ignored) throws IOException {
        room.write("in/ada/a.txt", Classroom.SLIP);
        room.write("in/ada/" + ignored, Classroom.RIGHT);
        room.write("in/lia.zip", Classroom.zip(Map.of("a.txt", Classroom.SLIP, ignored, Classroom.RIGHT)));
        room.write("in/ugo/a.txt", Classroom.SLIP);
        room.write("in/ugo/" + ignored, Classroom.SLIP);
        assertThat(room.grade("in").out()).contains(ignored + ": this hidden file or backup was not counted");
        assertThat(room.scores()).containsExactly("ada ada null", "lia lia null", "ugo ugo 2.13");
    }

    @Test
    void warnsOfABackupThatIsNobodys() throws IOException {
        room.write("in.zip", archive("ada.txt, lia.txt, ugo.bak, a.sheet~"));
        assertThat(room.grade("in.zip").err())
                .contains("ugo.bak is named like a backup")
                .doesNotContain("a.sheet");
    }
}
