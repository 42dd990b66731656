package org.small.lang.grading.gradebook;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.small.lang.notation.message.Catalogue;

/**
 * The rows of overrides.csv that wait for the teacher's scores. Small replaces the file only while she has written
 * nothing in it.
 */
final class OverrideRows {
    private final Path file;
    private final List<List<String>> rows = new ArrayList<>();
    private final char ownSeparator;

    OverrideRows(Path file, Gradebook book, Catalogue catalogue) {
        this.file = file;
        this.ownSeparator = Csv.separator(catalogue);
        for (Grade grade : book.byHand()) {
            List<String> open = grade.entries().stream()
                    .filter(entry -> !entry.isSettled())
                    .map(entry -> entry.question().id())
                    .toList();
            for (String exercise : open.isEmpty() ? List.of(Overrides.TOTAL) : open) {
                rows.add(List.of(Csv.inert(grade.student().id()), exercise, "", ""));
            }
        }
    }

    /** The whole text of the file, unless it is the teacher's by now. */
    Optional<String> newFile() {
        return isUntouched()
                ? Optional.of(Csv.write(
                        Stream.concat(Stream.of(Overrides.HEADING), rows.stream())
                                .toList(),
                        ownSeparator))
                : Optional.empty();
    }

    /** Whether there is no file, or one with only empty rows, written just as Small writes them. */
    private boolean isUntouched() {
        if (!Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            return true;
        }
        List<List<String>> there =
                Csv.read(file, "student").stream().map(Csv.Row::cells).toList();
        boolean empty = !there.isEmpty()
                && there.get(0).equals(Overrides.HEADING)
                && there.stream().skip(1).allMatch(OverrideRows::isEmpty);
        try {
            return empty
                    && !Files.isSymbolicLink(file)
                    && Arrays.equals(
                            Files.readAllBytes(file),
                            Csv.write(there, ownSeparator).getBytes(StandardCharsets.UTF_8));
        } catch (IOException unreadable) {
            return false;
        }
    }

    private static boolean isEmpty(List<String> row) {
        return row.stream().skip(Overrides.HEADING.indexOf("score")).allMatch(String::isEmpty);
    }

    /** The rows that the teacher's own file lacks, for her to add. */
    List<List<String>> toPaste() {
        if (isUntouched()) {
            return List.of();
        }
        Set<List<String>> there = Csv.read(file, "student").stream()
                .map(row -> List.of(row.cell(0), row.cell(1)))
                .collect(Collectors.toSet());
        return rows.stream().filter(row -> !there.contains(row.subList(0, 2))).toList();
    }
}
