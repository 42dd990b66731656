package org.small.lang.check;

import java.util.List;
import java.util.Locale;
import org.small.lang.notation.message.Diagnostic;
import org.small.lang.notation.message.Severity;

/** What a file amounts to. */
public enum Verdict {
    CORRECT,
    INCOMPLETE,
    INCORRECT,
    UNREADABLE;

    /** A file is correct only if it has no error or gap and the kernel has proved all of it. */
    public static Verdict of(List<Diagnostic> diagnostics, boolean proved) {
        if (diagnostics.stream().anyMatch(diagnostic -> diagnostic.code().isUnreadable())) {
            return UNREADABLE;
        } else if (diagnostics.stream().anyMatch(Diagnostic::isError)) {
            return INCORRECT;
        }
        return proved && diagnostics.stream().noneMatch(it -> it.severity() == Severity.GAP) ? CORRECT : INCOMPLETE;
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
