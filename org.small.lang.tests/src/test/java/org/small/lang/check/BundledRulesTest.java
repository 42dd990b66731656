package org.small.lang.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.small.lang.Fixtures;
import org.small.lang.model.language.Rule;
import org.small.lang.notation.message.Code;
import org.small.lang.notation.message.Diagnostic;
import org.small.lang.rules.load.Languages;

/** A bundled language that has no claims has an exercise for each rule, with a wrong result for its broken twin. */
class BundledRulesTest {
    private static final Pattern EXERCISE =
            Pattern.compile("exercise\\n// rule: (.*)\\n// wrong result: (.*)\\n((?:.+\\n)+)(.+)\\n");

    @TestFactory
    Stream<DynamicTest> eachRuleIsUsedAndHasARefusedTwin() {
        return Languages.bundled().stream()
                .filter(name -> !Files.exists(Fixtures.CASES.resolve("rules/" + name + ".claims")))
                .flatMap(name -> Fixtures.language(name).language().rules().stream()
                        .map(rule -> DynamicTest.dynamicTest(name + " " + rule.name(), () -> check(name, rule))));
    }

    private static void check(String language, Rule rule) {
        String text = Fixtures.read(Fixtures.CASES.resolve("rules/" + language + ".deriv"));
        String preamble = text.substring(0, text.indexOf("exercise"));
        List<MatchResult> uses = EXERCISE.matcher(text)
                .results()
                .filter(it -> it.group(1).equals(rule.name()))
                .toList();
        assertThat(uses).isNotEmpty();
        assertThat(rule.hint().texts()).containsOnlyKeys("", "it");
        for (MatchResult use : uses) {
            Report valid = Fixtures.check(preamble + use.group(3) + use.group(4));
            assertThat(valid.verdict()).as(use.group()).isEqualTo(Verdict.CORRECT);
            assertThat(valid.exercises().get(0).steps().get(0).rule()).contains(rule);
            Report twin = Fixtures.check(preamble + use.group(3) + use.group(2));
            assertThat(twin.diagnostics())
                    .as(use.group())
                    .extracting(Diagnostic::code)
                    .containsExactly(Code.WRONG_RESULT);
        }
    }

    @Test
    void theIndexListsEveryRuleFileButTheSharedParts() {
        assertThat(Fixtures.files(Fixtures.ROOT.resolve("languages"), ".rules"))
                .map(file -> file.getFileName().toString())
                .filteredOn(name -> !name.contains("-part-"))
                .containsExactlyInAnyOrderElementsOf(Languages.bundled().stream()
                        .map(name -> name + ".rules")
                        .toList());
    }
}
