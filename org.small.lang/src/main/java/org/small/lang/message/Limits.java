package org.small.lang.message;

import java.util.Locale;
import org.small.lang.limit.Limit;

/** Words a limit that was passed. */
public final class Limits {
    private Limits() {}

    public static Message message(Limit limit) {
        return Code.LIMIT.variant(limit.name().toLowerCase(Locale.ROOT).replace('_', '-'), limit.value());
    }
}
