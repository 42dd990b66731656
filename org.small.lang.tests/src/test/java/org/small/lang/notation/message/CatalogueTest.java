package org.small.lang.notation.message;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.small.lang.Fixtures;
import org.small.lang.notation.wording.CodeExample;

/** The Italian catalogue says all that the English one does, and each code is explained by true examples. */
class CatalogueTest {
    private static final Catalogue ITALIAN = Catalogue.of("it").orElseThrow();
    private static final Object[] MARKERS = {"<0>", "<1>", "<2>", "<3>", "<4>", "<5>"};

    @TempDir
    private Path folder;

    private static Set<String> argumentsUsed(Catalogue catalogue, String key) {
        return Pattern.compile("<\\d>")
                .matcher(catalogue.text(key, MARKERS))
                .results()
                .map(MatchResult::group)
                .collect(Collectors.toSet());
    }

    @Test
    void bothLanguagesHaveEachKeyWithTheSameArguments() {
        assertThat(ITALIAN.keys()).isEqualTo(Catalogue.english().keys());
        for (String key : ITALIAN.keys()) {
            assertThat(argumentsUsed(ITALIAN, key)).as(key).isEqualTo(argumentsUsed(Catalogue.english(), key));
        }
    }

    @Test
    void theOptionGoesBeforeTheSystemsLocale() {
        String file = Fixtures.CASES
                .resolve("messages/wrong-result.calculation.deriv")
                .toString();
        assertThat(Fixtures.small("check", "--locale", "it", file).out())
                .contains("errore[wrong-result]: 2 + 3 vale 5, non 6");
        assertThat(Fixtures.small("--locale=it", "check", "--format", "json", file)
                        .out())
                .contains("vale 5", "\"incorrect\"", "\"error\"");
        assertThat(Fixtures.smallIn("it_IT.UTF-8", "check", file).out()).contains("vale 5");
        assertThat(Fixtures.smallIn("it_IT.UTF-8", "check", "--locale", "en", file)
                        .out())
                .contains("is 5");
        assertThat(Fixtures.smallIn("de_DE", "check", file).out()).contains("is 5");
        assertThat(Fixtures.small("check", "--locale", "de", file).status()).isEqualTo(2);
        assertThat(Fixtures.small("check", "--locale", "it").err()).contains("questo comando richiede", "Uso:");
    }

    @ParameterizedTest
    @EnumSource(Code.class)
    void eachCodeIsExplained(Code code) {
        for (String locale : Catalogue.LANGUAGES) {
            assertThat(Fixtures.small("explain", "--locale", locale, code.id()).out())
                    .contains(
                            "[" + code.id() + "]",
                            Catalogue.of(locale).orElseThrow().text("explain." + code.id()));
        }
    }

    @ParameterizedTest
    @EnumSource(
            value = Code.class,
            mode = EnumSource.Mode.EXCLUDE,
            names = {"CANNOT_READ", "INTERNAL_ERROR"})
    void theWrongExampleDrawsItsCodeAndTheCorrectedOneNothing(Code code) throws IOException {
        CodeExample example = CodeExample.of(code).orElseThrow();
        Pattern finding = Pattern.compile("(?m)^\\w+\\[(\\S+)]");
        assertThat(finding.matcher(run(example.wrong(), example).out())
                        .results()
                        .map(it -> it.group(1)))
                .containsExactly(code.id());
        Fixtures.Run corrected = run(example.corrected(), example);
        assertThat(corrected.out()).doesNotContainPattern(finding);
        assertThat(corrected.status()).isZero();
        assertThat(Fixtures.small("explain", code.id()).out())
                .contains(example.wrong().values().iterator().next().lines().toList());
    }

    private Fixtures.Run run(Map<String, String> files, CodeExample example) throws IOException {
        Path last = folder;
        for (Map.Entry<String, String> file : files.entrySet()) {
            last = Files.writeString(folder.resolve(file.getKey()), file.getValue());
        }
        return Fixtures.small(Stream.concat(
                        Stream.of(last.toString().matches(".*\\.(deriv|html)") ? "check" : "lint", last.toString()),
                        example.options().stream()
                                .map(it -> files.containsKey(it)
                                        ? folder.resolve(it).toString()
                                        : it))
                .toArray(String[]::new));
    }
}
