package org.small.lang.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.small.lang.Fixtures;
import org.small.lang.check.Checker;
import org.small.lang.check.LanguageChoice;
import org.small.lang.check.Verdict;
import org.small.lang.model.limit.Limit;
import org.small.lang.model.limit.Limits;
import org.small.lang.model.text.Source;

/** Each limit is named when it is passed, and `--limit` moves it. */
class LimitsTest {
    private Classroom room;

    @BeforeEach
    void open(@TempDir Path folder) throws IOException {
        room = new Classroom(folder);
    }

    @Test
    void aLimitCanBeRaisedForOneCall() throws IOException {
        String number = "9".repeat(10_001);
        String file = room.write("long.deriv", "use exp\n" + number + " →exp " + number + " by exp_n");
        assertThat(Fixtures.small("check", "--limit", "digits=10001", file).status())
                .isZero();
        assertThat(Fixtures.small("check", file).out())
                .contains("limit of 10000 digits", "--limit digits=", "unreadable");
    }

    @ParameterizedTest
    @ValueSource(strings = {"digits", "digits=0", "digits=-1", "digits=9999999999", "depth=5", "speed=5"})
    void aLimitNeedsItsNameAndAPositiveNumber(String setting) {
        Fixtures.Run run = Fixtures.small("rules", "--limit", setting);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(setting, "digits=");
    }

    @Test
    void twoChecksAtOnceHaveTheirOwnLimitsAndCounts() {
        Source file = new Source("a.deriv", "use exp\n12345 →exp 12345 by exp_n\n\n1" + " + 1".repeat(50) + " / 0 ↛");
        List<Checker> checkers = List.of(
                new Checker(Fixtures.LANGUAGES, Limits.STANDARD.with(Limit.WORK, 20_000)),
                new Checker(Fixtures.LANGUAGES, Limits.STANDARD.with(Limit.DIGITS, 4)),
                new Checker(Fixtures.LANGUAGES, Limits.STANDARD.with(Limit.WORK, 100)));
        List<Verdict> verdicts = IntStream.range(0, 60)
                .parallel()
                .mapToObj(i -> checkers.get(i % 3)
                        .check(file, new LanguageChoice.Named(Optional.empty()))
                        .verdict())
                .toList();
        assertThat(IntStream.range(0, 60))
                .allMatch(i -> verdicts.get(i) == (i % 3 == 0 ? Verdict.CORRECT : Verdict.UNREADABLE));
    }

    @Test
    void theManualListsEachLimitWithItsValue() {
        String manual = Fixtures.read(Fixtures.ROOT.resolve("docs/commands.md"));
        for (Limit limit : Limit.adjustable()) {
            assertThat(manual)
                    .contains(String.format(Locale.ROOT, "| `%s` | %,d |", limit.id(), Limits.STANDARD.of(limit)));
        }
    }

    @ParameterizedTest
    @CsvSource({"submission-bytes=100, 100 bytes", "submission-files=2, 2 files", "archive-depth=1, 1 archives"})
    void aSubmissionPastALimitIsLeftToTheTeacher(String setting, String reason) throws IOException {
        room.write("in/a.zip", Classroom.zip(Map.of("b.zip", Classroom.zip(Map.of("c.txt", Classroom.RIGHT)))));
        assertThat(room.grade("in", "--limit", setting).out()).contains("limit of " + reason);
        assertThat(room.scores()).containsExactly("a a null");
        room.grade("in");
        assertThat(room.scores()).containsExactly("a a 4.0");
    }

    @Test
    void aFileMayNotUnpackOutOfProportion() throws IOException {
        room.write("in/a.zip", Classroom.zip(Map.of("a.txt", Classroom.RIGHT + " ".repeat(2 << 20))));
        assertThat(room.grade("in").out()).contains("limit of 200 times");
        assertThat(room.scores()).containsExactly("a a null");
        room.grade("in", "--limit", "archive-ratio=2000");
        assertThat(room.scores()).containsExactly("a a 4.0");
    }

    @Test
    void anArchiveOfCountlessEntriesIsNotOpened() throws IOException {
        Map<String, String> entries = new HashMap<>(Map.of("a.txt", Classroom.RIGHT));
        IntStream.range(0, 200).forEach(i -> entries.put("folder" + i + "/", ""));
        room.write("in/a.zip", Classroom.zip(entries));
        assertThat(room.grade("in", "--limit", "submission-files=3").out()).contains("limit of 3 files");
        room.grade("in", "--limit", "submission-files=5");
        assertThat(room.scores()).containsExactly("a a 4.0");
    }

    @Test
    void marksWithoutPagesAreTheSame() throws IOException {
        room.write("in/a.txt", Classroom.SLIP);
        room.grade("in");
        assertThat(room.path("out/feedback/a.html")).exists();
        assertThat(room.grade("in", "--no-feedback").status()).isZero();
        assertThat(room.scores()).containsExactly("a a 2.13");
        assertThat(room.path("out/feedback/a.html")).doesNotExist();
        assertThat(room.result("class.html")).doesNotContain("feedback/", "href=\"\"");
    }

    @Test
    void searchesWithinTheirOwnLimitsAddUp() throws IOException {
        String endless = "⟨while (true) x = x + %d;, {x ↦ 0}.Ω⟩ ↛com\n\n";
        String one = room.write("one.deriv", "use java-commands\n" + endless.formatted(1));
        String two = room.write("two.deriv", "use java-commands\n" + endless.formatted(1) + endless.formatted(2));
        assertThat(Fixtures.small("check", "--limit", "search=1000", "--limit", "work=40000", one, one, two)
                        .out())
                .contains("limit of 40000 steps of work", "0 correct, 2 incomplete, 0 incorrect, 1 unreadable");
    }

    @Test
    void aStudentWhoAsksForTooMuchWorkCostsTheOthersNothing() throws IOException {
        room.write("in/a.txt", "exercise 1\n<1" + " + 1".repeat(2_000) + ", {x |-> 0}> -/->\n\n" + Classroom.RIGHT);
        room.write("in/b.txt", Classroom.RIGHT);
        assertThat(room.grade("in", "--threads", "1", "--limit", "work=10000").out())
                .contains("steps of work");
        assertThat(room.scores()).containsExactly("a a null", "b b 4.0");
    }
}
