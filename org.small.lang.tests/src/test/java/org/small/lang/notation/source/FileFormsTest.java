package org.small.lang.notation.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.small.lang.Fixtures;
import org.small.lang.check.Report;
import org.small.lang.check.Verdict;
import org.small.lang.model.limit.Limit;
import org.small.lang.model.limit.Limits;
import org.small.lang.notation.message.Code;
import org.small.lang.notation.message.Diagnostic;

/** A file gives the same findings however it was saved. */
class FileFormsTest {
    private static final String PRINTED =
            "Niccolò – 21/12\nuse exp\n\n2 × 3\n→exp { (exp_*), (exp_n): 2 →exp 2\n(exp_n): 3 →exp 3 } // è\n7\n";
    private static final String TYPED = PRINTED.replace("→", "–>");

    @TempDir
    private Path folder;

    private Report check(byte[] bytes) throws IOException {
        return Fixtures.check(Files.write(folder.resolve("saved.deriv"), bytes));
    }

    static Stream<Arguments> forms() {
        return Stream.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "windows-1252")
                .flatMap(charset -> Stream.of("\n", "\r\n", "\r")
                        .flatMap(lineEnd ->
                                Stream.of(Arguments.of(charset, lineEnd, true), Arguments.of(charset, lineEnd, false))))
                .filter(form -> !form.get()[0].equals((boolean) form.get()[2] ? "windows-1252" : "UTF-32LE"));
    }

    @ParameterizedTest
    @MethodSource("forms")
    void encodingsAndLineEndsMakeNoDifference(String charset, String lineEnd, boolean marked) throws IOException {
        String text = (marked ? "\uFEFF" : "") + (charset.startsWith("UTF") ? PRINTED : TYPED).replace("\n", lineEnd);
        assertThat(Fixtures.keys(check(text.getBytes(charset)).diagnostics()))
                .containsExactly("7 wrong-result.calculation");
        assertThat(check(text.replace("7", "6").getBytes(charset)).verdict()).isEqualTo(Verdict.CORRECT);
    }

    @ParameterizedTest
    @CsvSource({
        "255044462d312e37, damaged",
        "89504e470d0a1a0a, picture",
        "ffd8ffe000104a46, picture",
        "000000186674797068656963, picture",
        "504b030414000600, damaged",
        "7b5c72746631, damaged",
        "7f454c460201010001020304, binary"
    })
    void whatIsNotTextIsUnreadable(String hex, String kind) throws IOException {
        Report report = check(HexFormat.of().parseHex(hex));
        assertThat(report.verdict()).isEqualTo(Verdict.UNREADABLE);
        assertThat(Fixtures.keys(report.diagnostics())).containsExactly("1 not-text." + kind);
    }

    @Test
    void aFileThatIsTooLargeOrCannotBeOpenedIsUnreadable() throws IOException {
        byte[] large = " ".repeat(Limits.STANDARD.of(Limit.FILE_BYTES) + 1).getBytes(StandardCharsets.UTF_8);
        assertThat(Fixtures.keys(check(large).diagnostics())).containsExactly("1 limit.file-bytes");
        assertThat(Fixtures.check(folder).diagnostics())
                .extracting(Diagnostic::code)
                .containsExactly(Code.CANNOT_READ);
    }

    @Test
    void anEmptyFileIsIncomplete() throws IOException {
        assertThat(check(new byte[0]).verdict()).isEqualTo(Verdict.INCOMPLETE);
    }

    @Test
    void aRuleFileMayBeSavedInAnyOfTheseWaysToo() throws IOException {
        String rules = Fixtures.read(Fixtures.ROOT.resolve("languages/java-commands.rules"))
                .replace("\n", "\r\n");
        Files.write(folder.resolve("mine.rules"), rules.getBytes(StandardCharsets.UTF_16));
        Files.copy(folder.resolve("mine.rules"), folder.resolve("COPY.RULES"));
        assertThat(Fixtures.small("rules", folder.resolve("COPY.RULES").toString())
                        .status())
                .isZero();
        assertThat(Fixtures.check("use mine\n⟨true, Ω⟩ →exp tt by exp_true", Optional.of(folder))
                        .verdict())
                .isEqualTo(Verdict.CORRECT);
        assertThat(Fixtures.check("use mine\n⟨true, Ω⟩ →exp ff by exp_true", Optional.of(folder))
                        .verdict())
                .isEqualTo(Verdict.INCORRECT);
    }
}
