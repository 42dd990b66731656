package org.small.lang.answer.layout;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.small.lang.Fixtures;
import org.small.lang.check.Report;
import org.small.lang.check.Verdict;
import org.small.lang.notation.message.Catalogue;
import org.small.lang.notation.message.Code;

/** Answers as people type them. Each `«right¦wrong»` in one makes a wrong answer that leniency might let through. */
class SentencesTest {
    private static final Pattern CHOICE = Pattern.compile("(?s)«(.*?)¦(.*?)»");

    static Stream<Named<String>> answers() {
        return Fixtures.files(Fixtures.CASES.resolve("prose"), ".txt").stream()
                .flatMap(file ->
                        Arrays.stream(Fixtures.read(file).split("(?m)^=== ")).skip(1))
                .map(answer -> Named.of(answer.lines().findFirst().orElseThrow(), answer.split("\n", 2)[1]));
    }

    @ParameterizedTest
    @MethodSource("answers")
    void theRightAnswerIsCorrect(String answer) {
        Report report = Fixtures.check(CHOICE.matcher(answer).replaceAll("$1"));
        assertThat(report.diagnostics().stream()
                        .filter(it -> it.code() != Code.MISSPELT_RULE)
                        .map(it ->
                                it.start().line() + ": " + Catalogue.english().text(it.message())))
                .isEmpty();
        assertThat(report.verdict()).isEqualTo(Verdict.CORRECT);
    }

    @ParameterizedTest
    @MethodSource("answers")
    void eachWrongAnswerIsRefused(String answer) {
        assertThat(CHOICE.matcher(answer).results()).isNotEmpty().allSatisfy(choice -> {
            String wrong = answer.substring(0, choice.start()) + choice.group(2) + answer.substring(choice.end());
            Report report = Fixtures.check(CHOICE.matcher(wrong).replaceAll("$1"));
            assertThat(report.verdict()).as(choice.group(2)).isIn(Verdict.INCORRECT, Verdict.INCOMPLETE);
        });
    }
}
