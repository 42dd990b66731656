package org.small.lang.ide;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.small.lang.Fixtures;
import org.small.lang.Golden;
import org.small.lang.model.text.Edit;

/** What each service makes of the texts in `editor/`, in which a line of `=====` starts a case and names its file. */
class EditorGoldenTest {

    private static void assertGolden(String name, Function<Typing, String> service) {
        StringBuilder all = new StringBuilder();
        for (String text :
                Fixtures.read(Fixtures.CASES.resolve("editor/" + name)).split("(?m)^===== ", -1)) {
            String[] parts = text.split("\n", 2);
            if (parts.length == 2) {
                all.append("===== ")
                        .append(text)
                        .append(service.apply(Typing.in(parts[0], parts[1])))
                        .append('\n');
            }
        }
        Golden.assertMatches("editor-" + name, all.toString());
    }

    private static String changed(String before, String after) {
        List<String> old = before.lines().toList();
        return after.lines().filter(line -> !old.contains(line)).collect(Collectors.joining("\n", "", "\n"));
    }

    @Test
    void completions() {
        assertGolden(
                "completions.txt",
                typing -> "--> "
                        + typing.completions().stream()
                                .limit(4)
                                .map(Completion::label)
                                .toList() + "\n"
                        + typing.completions().stream()
                                .limit(1)
                                .map(it -> changed(typing.text(), typing.take(it)))
                                .collect(Collectors.joining()));
    }

    @Test
    void fixes() {
        assertGolden(
                "fixes.txt",
                typing -> typing.fixes().stream()
                        .map(fix -> "--> " + fix.title() + "\n" + changed(typing.text(), typing.take(fix)))
                        .collect(Collectors.joining()));
    }

    @Test
    void hoversAndLinks() {
        assertGolden(
                "hovers.txt",
                typing -> typing.analysis()
                                .hover(typing.cursor())
                                .map(it -> "--> hover\n" + (it.figure() + "\n" + it.prose()).stripTrailing() + "\n")
                                .orElse("")
                        + typing.analysis()
                                .definition(typing.cursor())
                                .map(it -> "--> in "
                                        + it.file()
                                                .map(file -> file.getFileName().toString())
                                                .orElse("this file") + ": "
                                        + it.source().excerpt(it.target()) + "\n")
                                .orElse(""));
    }

    @Test
    void formatting() {
        assertGolden("formatting.txt", typing -> "-->\n" + typing.formatted());
    }

    @Test
    void outlinesColoursAndViews() {
        assertGolden(
                "views.txt",
                typing -> "--> outline\n" + outline(typing.analysis().outline())
                        + "--> colours\n"
                        + Edit.apply(
                                typing.analysis().highlights().stream()
                                        .map(it -> new Edit(
                                                it.span(),
                                                "«" + it.kind().name().substring(0, 2) + " "
                                                        + typing.analysis()
                                                                .source()
                                                                .text(it.span()) + "»"))
                                        .toList(),
                                typing.text())
                        + "--> rules "
                        + typing.analysis().rules(typing.cursor()).stream()
                                .limit(3)
                                .map(it -> (it.name() + (it.fits() ? " fits" : " " + it.whyNot())).strip())
                                .toList()
                        + "\n"
                        + typing.analysis().drawing(typing.cursor()).stream()
                                .flatMap(it -> it.pieces().stream())
                                .map(it -> "--> %d:%d %s %s from line %s%n"
                                        .formatted(
                                                it.row(),
                                                it.column(),
                                                it.status(),
                                                it.text().isEmpty() ? "─" : it.text(),
                                                it.step()
                                                        .map(step -> typing.analysis()
                                                                .source()
                                                                .position(step.start())
                                                                .line())
                                                        .orElse(0)))
                                .collect(Collectors.joining()));
    }

    private static String outline(List<OutlineEntry> entries) {
        return entries.stream()
                .map(it -> (it.title() + "  " + it.detail()).strip() + "\n"
                        + outline(it.children()).indent(2))
                .collect(Collectors.joining());
    }
}
