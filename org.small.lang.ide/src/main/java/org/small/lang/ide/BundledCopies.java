package org.small.lang.ide;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.small.lang.model.text.Source;

/** Read-only copies of the bundled rule files, since not every editor can open a file in a jar. */
final class BundledCopies {

    private static Optional<Path> folder = Optional.empty();

    private BundledCopies() {}

    /** Nothing, if there is nowhere to write it. It lasts until the program ends. */
    static synchronized Optional<Path> of(Source bundled) {
        try {
            if (folder.filter(Files::isDirectory).isEmpty()) {
                folder = Optional.of(Files.createTempDirectory("small-languages"));
                folder.get().toFile().deleteOnExit();
            }
            Path copy = folder.get().resolve(bundled.name());
            if (!Files.exists(copy)) {
                Files.writeString(copy, bundled.text()).toFile().deleteOnExit();
                copy.toFile().setReadOnly();
            }
            return Optional.of(copy);
        } catch (IOException unwritable) {
            return Optional.empty();
        }
    }
}
