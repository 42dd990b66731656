package org.small.lang.notation.source;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Path;
import java.util.Locale;
import org.small.lang.model.limit.Limit;
import org.small.lang.model.limit.Limits;
import org.small.lang.model.text.Decoder;
import org.small.lang.model.text.Source;
import org.small.lang.model.text.Span;
import org.small.lang.notation.message.Code;
import org.small.lang.notation.message.Diagnostic;
import org.small.lang.notation.message.LimitMessage;
import org.small.lang.notation.message.Message;

/** The one place where files become text. */
public final class SourceFiles {
    /** The text, or why there is none. */
    public sealed interface Result {}

    public record Read(Source source) implements Result {}

    public record Refused(Diagnostic reason) implements Result {}

    private SourceFiles() {}

    static Result read(FileStore files, Path file, String name, Limits limits) {
        try (InputStream in = files.open(file)) {
            return read(in, name, limits);
        } catch (IOException failure) {
            return refuse(name, failure);
        }
    }

    public static Result read(InputStream in, String name, Limits limits) {
        try {
            return decode(in.readNBytes(limits.of(Limit.FILE_BYTES) + 1), name, limits);
        } catch (IOException failure) {
            return refuse(name, failure);
        }
    }

    public static Result decode(byte[] bytes, String name, Limits limits) {
        Decoder.Result decoded = Decoder.decode(bytes);
        if (decoded instanceof Decoder.NotText other) {
            return refuse(name, Code.NOT_TEXT.variant(other.format().name().toLowerCase(Locale.ROOT)));
        }
        return bytes.length > limits.of(Limit.FILE_BYTES)
                ? refuse(name, LimitMessage.of(Limit.FILE_BYTES, limits))
                : new Read(new Source(name, ((Decoder.Decoded) decoded).text()));
    }

    private static Result refuse(String name, IOException failure) {
        return refuse(
                name,
                failure instanceof AccessDeniedException
                        ? Code.CANNOT_READ.variant("denied")
                        : Code.CANNOT_READ.with(String.valueOf(failure.getMessage())));
    }

    private static Result refuse(String name, Message reason) {
        return new Refused(Diagnostic.of(new Source(name, ""), new Span(0, 0), reason));
    }
}
