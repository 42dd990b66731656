package org.small.lang.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The command line that small.cmd hands over. */
class WindowsArgumentsTest {

    @ParameterizedTest
    @CsvSource(delimiter = '¦', textBlock = """
            derive  -l exp "25 - 15 → ?"  ¦ derive|-l|exp|25 - 15 → ?
            "𝓔⟦x * 2⟧σ = ?"               ¦ 𝓔⟦x * 2⟧σ = ?
            --out="C:\\My Marks" a        ¦ --out=C:\\My Marks|a
            \\\\lab\\share\\ b            ¦ \\\\lab\\share\\|b
            "C:\\a b\\\\" c               ¦ C:\\a b\\|c
            a\\"b "c ""d"" e"             ¦ a"b|c "d" e
            a "" b                        ¦ a||b
            "never closed                 ¦ never closed
            """)
    void wordsAreSplitAsOnWindows(String line, String words) {
        assertThat(WindowsArguments.split(line)).containsExactly(words.split("\\|", -1));
    }

    @Test
    void aWildcardIsExpandedUnlessItIsQuotedOrMatchesNothing(@TempDir Path folder) throws IOException {
        for (String name : List.of("b (1).DERIV", "a.deriv", "a.rules")) {
            Files.createFile(folder.resolve(name));
        }
        String in = folder + File.separator;
        String quoted = "\"" + folder + "\"" + File.separator;
        assertThat(WindowsArguments.split(quoted + "*.deriv " + quoted + "?.rules"))
                .containsExactly(in + "a.deriv", in + "b (1).DERIV", in + "a.rules");
        assertThat(WindowsArguments.split("\"" + in + "*.deriv\" " + quoted + "*.sheet"))
                .containsExactly(in + "*.deriv", in + "*.sheet");
    }
}
