package org.small.lang.ide;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.small.lang.check.Checker;
import org.small.lang.grading.sheet.Sheets;
import org.small.lang.model.text.Source;
import org.small.lang.notation.message.Catalogue;
import org.small.lang.rules.load.Languages;

/** What the services of all files share. */
record Tools(
        Catalogue catalogue,
        Languages languages,
        Checker checker,
        Sheets sheets,
        Buffers buffers,
        Consumer<Throwable> log) {

    /** An editor's text, which may include LaTeX or Typst files beside it. */
    Source source(Path file, String text) {
        return new Source(file.toString(), text, languages.files().filesIn(file.resolveSibling(""), checker.limits()));
    }
}
