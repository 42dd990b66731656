package org.small.lang.ide;

import java.util.function.Consumer;
import org.small.lang.check.Checker;
import org.small.lang.grading.sheet.Sheets;
import org.small.lang.notation.message.Catalogue;
import org.small.lang.rules.load.Languages;

/** What the services of all files share. */
record Tools(
        Catalogue catalogue,
        Languages languages,
        Checker checker,
        Sheets sheets,
        Buffers buffers,
        Consumer<Throwable> log) {}
