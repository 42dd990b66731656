package org.small.lang.grading.gradebook;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.small.lang.notation.message.Message;

/** Words why a file could not be written. */
final class WriteFailures {
    private WriteFailures() {}

    /** Nothing, if the system gave no cause. */
    static Optional<Message> reason(Path file, IOException failure) {
        return cause(failure).map(cause -> Message.of("call.unwritable.because", file.toString(), cause));
    }

    private static Optional<Object> cause(IOException failure) {
        if (!(failure instanceof FileSystemException known)) {
            return Optional.ofNullable(failure.getMessage());
        } else if (known instanceof FileAlreadyExistsException) {
            return Optional.of(
                    Message.of(Files.isDirectory(Path.of(known.getFile())) ? "unwritable.folder" : "unwritable.file"));
        }
        return known instanceof AccessDeniedException
                ? Optional.of(Message.of("unwritable.denied"))
                : Optional.ofNullable(known.getReason());
    }
}
