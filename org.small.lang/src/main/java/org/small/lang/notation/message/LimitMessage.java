package org.small.lang.notation.message;

import org.small.lang.model.limit.Limit;

/** Words a limit that was passed. */
public final class LimitMessage {
    private LimitMessage() {}

    public static Message message(Limit limit) {
        return Code.LIMIT.variant(limit.id(), limit.value());
    }
}
