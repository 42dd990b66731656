package org.small.lang.message;

import org.small.lang.limit.Limit;

/** Words a limit that was passed. */
public final class Limits {
    private Limits() {}

    public static Message message(Limit limit) {
        return Code.LIMIT.variant(limit.id(), limit.value());
    }
}
