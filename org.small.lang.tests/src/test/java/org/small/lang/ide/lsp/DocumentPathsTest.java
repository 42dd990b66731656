package org.small.lang.ide.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each way in which a client spells a file, on each system. */
class DocumentPathsTest {

    @ParameterizedTest
    @CsvSource(textBlock = """
            file:///c%3A/hw/a.deriv,                C:\\hw\\a.deriv
            file:///c%3a/hw/a.deriv,                C:\\hw\\a.deriv
            file:///C:/hw/a.deriv,                  C:\\hw\\a.deriv
            file:/c:/hw/a.deriv,                    C:\\hw\\a.deriv
            file://c:/hw/a.deriv,                   C:\\hw\\a.deriv
            FILE://localhost/c|/hw/a.deriv,         C:\\hw\\a.deriv
            file:///c%3A%5Chw%5Ca.deriv,            C:\\hw\\a.deriv
            untitled:/c%3A/hw/a.deriv,              C:\\hw\\a.deriv
            file:///d%3A/Zo%C3%A9%20B/c++.deriv,    D:\\Zoé B\\c++.deriv
            file:///d:/Zoé B/[1] 100%.deriv,        D:\\Zoé B\\[1] 100%.deriv
            file://lab/share/a%20b.deriv,           \\\\lab\\share\\a b.deriv
            file:////lab/share/a.deriv,             \\\\lab\\share\\a.deriv
            file://///lab/share/a.deriv,            \\\\lab\\share\\a.deriv
            file://wsl%24/Ubuntu/a.deriv,           \\\\wsl$\\Ubuntu\\a.deriv
            git:/c%3A/hw/a.deriv,
            untitled:Untitled-1,
            """)
    void onWindows(String uri, String name) {
        assertThat(DocumentPaths.fileName(uri, true)).isEqualTo(Optional.ofNullable(name));
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            file:///hw/Zo%C3%A9%20B/a%2520.deriv,   /hw/Zoé B/a%20.deriv
            file://localhost/hw/a.deriv,            /hw/a.deriv
            file:/hw/a%23b.deriv,                   /hw/a#b.deriv
            file:///c%3A/a.deriv,                   /c:/a.deriv
            file://lab/share/a.deriv,
            """)
    void elsewhere(String uri, String name) {
        assertThat(DocumentPaths.fileName(uri, false)).isEqualTo(Optional.ofNullable(name));
    }

    @Test
    void whatIsNoFileHasAPlaceOfItsOwn() {
        List<String> uris = List.of(
                "untitled:Untitled-1",
                "untitled:Untitled-2",
                "untitled:",
                "memory://one/a.deriv",
                "memory://two/a.deriv",
                "memory://one/../../../a.deriv",
                "memory://one/%2E%2E%2Fa.deriv",
                "git:/hw/a.deriv?{\"ref\":\"HEAD\"}",
                "git:/hw/a.deriv?{\"ref\":\"~\"}",
                "vscode-notebook-cell:/hw/a.ipynb#1",
                "vscode-notebook-cell:/hw/a.ipynb#2",
                "file:///a%00.deriv",
                "no scheme");
        assertThat(uris.stream().map(uri -> DocumentPaths.of(uri, "")))
                .doesNotHaveDuplicates()
                .allMatch(path -> path.startsWith(Path.of("unsaved").toAbsolutePath()));
    }
}
