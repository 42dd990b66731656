package org.small.lang;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.small.lang.check.Verdict;

/** The examples in the manual are true. */
class DocumentationTest {
    private static final Pattern BLOCK = Pattern.compile("(?s)```(\\w*)\\n(.*?)```");

    @TempDir
    private Path folder;

    private static List<MatchResult> blocks(Path page) {
        return BLOCK.matcher(Fixtures.read(page)).results().toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"notation.md", "rules.md", "copl.md", "proofs.md"})
    void eachDerivationIsCorrectAndItsTwinIsNot(String page) throws IOException {
        int checked = 0;
        for (MatchResult block : blocks(Fixtures.ROOT.resolve("docs").resolve(page))) {
            String text = block.group(2);
            if (block.group(1).equals("rules")) {
                Files.writeString(folder.resolve(text.split("\\s+", -1)[1] + ".rules"), text);
            } else if (block.group(1).equals("deriv")) {
                assertThat(Fixtures.check(text, Optional.of(folder)).verdict())
                        .as(text)
                        .isEqualTo(Verdict.CORRECT);
                String twin = text.replaceFirst("(?=\\d\\D*$)", "1");
                assertThat(Fixtures.check(twin, Optional.of(folder)).verdict())
                        .as(twin)
                        .isEqualTo(Verdict.INCORRECT);
                checked++;
            }
        }
        assertThat(checked).isPositive();
    }

    @Test
    void theReadmeShowsARealMessage() throws IOException {
        List<MatchResult> blocks = blocks(Fixtures.ROOT.resolve("README.md"));
        Path file =
                Files.writeString(folder.resolve("swap.deriv"), blocks.get(1).group(2));
        assertThat("$ ./small check swap.deriv\n"
                        + Fixtures.small("check", file.toString()).out().replace(file.toString(), "swap.deriv"))
                .isEqualTo(blocks.get(2).group(2));
    }
}
