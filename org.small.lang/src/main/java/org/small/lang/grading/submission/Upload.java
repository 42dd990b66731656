package org.small.lang.grading.submission;

import java.io.IOException;
import java.io.InputStream;
import java.text.Normalizer;
import java.util.regex.Pattern;

/**
 * A file that was handed in, not yet read.
 *
 * @param path with `/` between its parts. It is only a name: nothing is ever written under it.
 */
public record Upload(String path, Content content) {
    private static final Pattern LITTER = Pattern.compile("(?is)(.*/)?(__MACOSX/.*|\\.[^./].*|~\\$[^/]*|#[^/]*#"
            + "|Thumbs\\.db|desktop\\.ini|[^/]*(~|\\.(bak|swp|swo|orig)))");

    /** Opens the bytes. */
    @FunctionalInterface
    public interface Content {
        InputStream open() throws IOException;
    }

    public Upload {
        path = Normalizer.normalize(path.replace('\\', '/'), Normalizer.Form.NFC);
    }

    Upload named(String other) {
        return new Upload(other, content);
    }

    /** What an editor, an archiver or git left behind. */
    boolean isLitter() {
        return LITTER.matcher(path).matches();
    }

    /** A folder stands in the list for itself, so that a student who handed in an empty one is not lost. */
    boolean isFolder() {
        return path.isEmpty() || path.endsWith("/");
    }
}
