package org.small.lang.cli.gradebook;

import java.nio.file.Path;
import org.small.lang.message.Message;

/** One of the teacher's own files cannot be used. */
public final class BadFile extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Message reason;

    BadFile(Path file, long line, Message reason) {
        this.reason = Message.of("place.line", file.toString(), line, reason);
    }

    public Message reason() {
        return reason;
    }
}
