package org.small.lang.grading.submission;

import org.small.lang.notation.message.Message;

/** The names do not say whose each file is, and a guess could lose or merge students. */
public final class UnclearLayout extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Message reason;

    UnclearLayout(Message reason) {
        this.reason = reason;
    }

    public Message reason() {
        return reason;
    }
}
