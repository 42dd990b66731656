package org.small.lang.ui.grade;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Path;
import org.small.lang.cli.Main;
import org.small.lang.cli.Terminal;

/** One run of `small grade`. */
record Grading(Path sheet, Path submissions, Path results) {

    sealed interface Outcome {}

    /** The warnings may be empty. */
    record Graded(Path classPage, String warnings) implements Outcome {}

    record Failed(String reason) implements Outcome {}

    Outcome run(String locale) {
        StringWriter errors = new StringWriter();
        Terminal terminal =
                new Terminal(new PrintWriter(Writer.nullWriter()), new PrintWriter(errors), false, false, locale);
        int status = Main.run(terminal, "grade", sheet.toString(), submissions.toString(), "--out", results.toString());
        String said = errors.toString().strip();
        return status == 0 ? new Graded(results.resolve("class.html"), said) : new Failed(said);
    }
}
