package org.small.lang.notation.source;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;

/** Files that are only in memory. No path, whatever it names, leads to the disk. */
public final class MemoryFiles implements FileStore {

    private final Map<Path, Content> files = new ConcurrentHashMap<>();

    /** Stands for the time, since a real clock may not tick between two changes. */
    private final AtomicLong changes = new AtomicLong();

    private final class Content {
        private final byte[] bytes;
        private final FileTime modified = FileTime.fromMillis(changes.incrementAndGet());

        Content(byte[] bytes) {
            this.bytes = bytes.clone();
        }
    }

    /** Adds a file, or replaces it. */
    public MemoryFiles put(Path file, byte[] bytes) {
        files.put(key(file), new Content(bytes));
        return this;
    }

    public MemoryFiles put(Path file, String text) {
        return put(file, text.getBytes(StandardCharsets.UTF_8));
    }

    public void remove(Path file) {
        files.remove(key(file));
    }

    @Override
    public InputStream open(Path file) throws IOException {
        Content content = files.get(key(file));
        if (content == null) {
            throw new NoSuchFileException(file.toString());
        }
        return new ByteArrayInputStream(content.bytes);
    }

    @Override
    public Optional<Version> version(Path file) {
        return Optional.ofNullable(files.get(key(file))).map(it -> new Version(it.modified, it.bytes.length));
    }

    @Override
    public List<Path> list(Path folder) {
        Path parent = key(folder);
        return files.keySet().stream()
                .filter(file -> parent.equals(file.getParent()))
                .map(file -> folder.resolve(file.getFileName()))
                .sorted()
                .toList();
    }

    private static Path key(Path file) {
        return file.toAbsolutePath().normalize();
    }
}
