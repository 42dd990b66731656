package org.small.lang.notation.message;

import java.util.Locale;

/** An error makes a file incorrect, a gap makes it incomplete, and a warning changes nothing. */
public enum Severity {
    ERROR,
    GAP,
    WARNING;

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
