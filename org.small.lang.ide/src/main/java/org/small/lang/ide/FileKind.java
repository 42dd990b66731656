package org.small.lang.ide;

import java.nio.file.Path;
import java.util.Locale;
import org.small.lang.model.text.Source;
import org.small.lang.rules.load.Origin;

/** The three kinds of file. As on the command line, any name may hold derivations. */
enum FileKind {
    DERIVATIONS,
    RULES,
    SHEET;

    static FileKind of(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT).replaceFirst("\\.txt$", "");
        return name.endsWith(Origin.EXTENSION) ? RULES : name.endsWith(".sheet") ? SHEET : DERIVATIONS;
    }

    static boolean isUsedByOthers(Path file) {
        return of(file) != DERIVATIONS;
    }

    CheckedFile check(Path file, Source source, Tools tools) {
        return switch (this) {
            case DERIVATIONS -> new CheckedDerivations(file, source, tools);
            case RULES -> new CheckedRules(file, source, tools);
            case SHEET -> new CheckedSheet(file, source, tools);
        };
    }
}
