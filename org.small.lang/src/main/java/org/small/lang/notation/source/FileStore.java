package org.small.lang.notation.source;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Optional;
import org.small.lang.model.limit.Limits;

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

    /** The text of a file, which messages will call by the given name. */
    default SourceFiles.Result read(Path file, String name, Limits limits) {
        return SourceFiles.read(this, file, name, limits);
    }

    default SourceFiles.Result read(Path file, Limits limits) {
        return read(file, file.toString(), limits);
    }
}
