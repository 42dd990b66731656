package org.small.lang.cli;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.small.lang.notation.message.Diagnostic;
import org.small.lang.notation.message.Message;

/** The command cannot be carried out as it was called: exit status 2. */
final class WrongCall extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Optional<Message> reason;
    private final transient List<Diagnostic> problems;

    WrongCall(Message reason) {
        this.reason = Optional.of(reason);
        this.problems = List.of();
    }

    /** The call names a rule file or a sheet with these mistakes. */
    WrongCall(List<Diagnostic> problems) {
        this.reason = Optional.empty();
        this.problems = problems;
    }

    static WrongCall unwritable(Path out, IOException failure) {
        return new WrongCall(Message.of(
                "call.unwritable", failure instanceof FileSystemException known ? known.getFile() : out.toString()));
    }

    Optional<Message> reason() {
        return reason;
    }

    List<Diagnostic> problems() {
        return problems;
    }
}
