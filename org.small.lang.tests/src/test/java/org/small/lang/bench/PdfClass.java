package org.small.lang.bench;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.small.lang.Fixtures;
import org.small.lang.answer.document.TreePackage;
import org.small.lang.check.Report;

/** A class that hands in PDFs of three pages, with a right derivation on each. It needs pdflatex. */
final class PdfClass {
    static final int STUDENTS = 200;

    private static final List<String> EXERCISES =
            List.of("25 - 15 / 2 + 3 * 4 →exp ?", "(1 + 2) * (3 + 4) - 5 →exp ?", "100 / 7 - 2 * 3 + 1 →exp ?");

    private final Path folder;

    PdfClass(Path parent) throws IOException {
        folder = Files.createDirectory(parent.resolve("pdf"));
        StringBuilder sheet = new StringBuilder("sheet \"Trees\"\nuse exp\n");
        List<String> pages = new ArrayList<>();
        for (String goal : EXERCISES) {
            Report answer = Fixtures.check(
                    Fixtures.small("derive", "--language", "exp", goal).out());
            pages.add("\\section*{Exercise " + (pages.size() + 1) + "}\n" + TreePackage.EBPROOF.page(answer));
            sheet.append("exercise " + pages.size() + " points 1\n  derive " + goal + "\n");
        }
        Files.writeString(sheet(), sheet);
        byte[] pdf = TreePackage.EBPROOF.pdf(pages, folder);
        for (int i = 0; i < STUDENTS; i++) {
            Files.write(
                    Files.createDirectories(students().resolve("student" + i)).resolve("hw.pdf"), pdf);
        }
    }

    Path sheet() {
        return folder.resolve("a.sheet");
    }

    Path students() {
        return folder.resolve("students");
    }

    Path results() {
        return folder.resolve("results");
    }

    long fullMarks() {
        return JsonParser.parseString(Fixtures.read(results().resolve("grades.json")))
                .getAsJsonObject()
                .getAsJsonArray("students")
                .asList()
                .stream()
                .map(student -> student.getAsJsonObject().get("score"))
                .filter(score -> !score.isJsonNull() && score.getAsDouble() == EXERCISES.size())
                .count();
    }
}
