package org.small.lang.grading.mark;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.small.lang.Fixtures;
import org.small.lang.model.text.Source;
import org.small.lang.notation.message.Message;

/**
 * Exact marks for small answers, by the formulas of the manual. In a `.marks` file, `=== sheet` starts a sheet, and
 * `=== why => outcome` an answer to it. That is an answer to exercise 1, unless lines `== name` divide it into files.
 */
class MarkCasesTest {
    private static final Map<String, Marking> SHEETS = new ConcurrentHashMap<>();

    record Case(String name, String sheet, String answer, String outcome) {
        @Override
        public String toString() {
            return name;
        }
    }

    static List<Case> cases() {
        List<Case> cases = new ArrayList<>();
        for (Path file : Fixtures.files(Fixtures.CASES.resolve("marks"), ".marks")) {
            String sheet = "";
            for (List<String> block : blocks("=== ", Fixtures.read(file))) {
                if (block.get(0).equals("sheet")) {
                    sheet = block.get(1);
                } else {
                    String[] head = block.get(0).split(" => ", -1);
                    cases.add(new Case(file.getFileName() + ": " + head[0], sheet, block.get(1), head[1]));
                }
            }
        }
        return cases;
    }

    /** The rest of each line that starts with the marker, and the text under it. */
    private static List<List<String>> blocks(String marker, String text) {
        return Stream.of(text.split("(?m)^" + marker, -1))
                .skip(1)
                .map(block -> List.of(block.split("\n", 2)))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("cases")
    void earns(Case given) {
        List<List<String>> files = blocks("== ", given.answer());
        Marks marks = SHEETS.computeIfAbsent(given.sheet(), Marking::new)
                .marks((files.isEmpty() ? List.of(List.of("answer", "exercise 1\n" + given.answer())) : files)
                        .stream()
                                .map(file -> new Source(file.get(0), file.get(1)))
                                .toArray(Source[]::new));
        assertThat(outcome(marks)).isEqualTo(given.outcome());
    }

    /** Each score and verdict, with a ? if it waits for a person; and then the reasons for calling one. */
    private static String outcome(Marks marks) {
        return Stream.concat(
                        marks.exercises().stream()
                                .map(mark -> mark.score().stripTrailingZeros().toPlainString() + " "
                                        + mark.verdict().name().toLowerCase(Locale.ROOT)
                                        + (mark.doubtful() ? "?" : "")),
                        marks.byHand().stream().map(Message::key))
                .collect(Collectors.joining(", "));
    }
}
