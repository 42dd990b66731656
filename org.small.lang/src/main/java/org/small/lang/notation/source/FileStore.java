package org.small.lang.notation.source;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Optional;
import org.small.lang.model.limit.Limits;
import org.small.lang.model.text.Neighbours;
import org.small.lang.model.text.Source;

/**
 * Where rule files, sheets and answers are read from: the disk, or {@link MemoryFiles}. A path is only a name here, so
 * never hand one to the file system yourself. Each store is safe to share between threads.
 */
public interface FileStore {

    /** Differs after a change to the file. */
    record Version(FileTime modified, long size) {}

    static FileStore disk() {
        return new DiskFiles();
    }

    InputStream open(Path file) throws IOException;

    /** Nothing if there is no such file, as for a folder. */
    Optional<Version> version(Path file);

    /** The files directly in a folder, sorted. None if it cannot be read. */
    List<Path> list(Path folder);

    default boolean exists(Path file) {
        return version(file).isPresent();
    }

    /** Whether the file is really in the folder or below it, and not a link to somewhere else. */
    default boolean isInside(Path file, Path folder) {
        return file.toAbsolutePath()
                .normalize()
                .startsWith(folder.toAbsolutePath().normalize());
    }

    /** Finds the files in a folder and below it. */
    default Neighbours filesIn(Path folder, Limits limits) {
        return name -> {
            try {
                Path file = folder.resolve(name);
                return exists(file)
                                && isInside(file, folder)
                                && read(file, name, limits) instanceof SourceFiles.Read read
                        ? Optional.of(read.source())
                        : Optional.empty();
            } catch (InvalidPathException noSuchName) {
                return Optional.empty();
            }
        };
    }

    /** The text of a file, which messages will call by the given name. */
    default SourceFiles.Result read(Path file, String name, Limits limits) {
        SourceFiles.Result result = SourceFiles.read(this, file, name, limits);
        return result instanceof SourceFiles.Read read
                ? new SourceFiles.Read(new Source(name, read.source().text(), filesIn(file.resolveSibling(""), limits)))
                : result;
    }

    default SourceFiles.Result read(Path file, Limits limits) {
        return read(file, file.toString(), limits);
    }
}
