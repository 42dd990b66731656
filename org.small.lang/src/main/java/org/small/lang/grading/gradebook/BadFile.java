package org.small.lang.grading.gradebook;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import org.small.lang.notation.message.Message;

/** One of the teacher's own files cannot be used, or one of the results cannot be written. */
final class BadFile extends UncheckedIOException {
    private static final long serialVersionUID = 1L;

    private final transient Message reason;

    BadFile(Path file, long line, Message reason) {
        this(Message.of("place.line", file.toString(), line, reason), new IOException(file.toString()));
    }

    BadFile(Message reason) {
        this(reason, new IOException(reason.key()));
    }

    BadFile(Message reason, IOException cause) {
        super(cause);
        this.reason = reason;
    }

    Message reason() {
        return reason;
    }
}
