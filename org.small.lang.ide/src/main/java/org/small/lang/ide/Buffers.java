package org.small.lang.ide;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.small.lang.model.text.Source;
import org.small.lang.notation.source.SourceFiles;
import org.small.lang.rules.load.RuleFiles;

/** Unsaved texts in front of the disk. It notices when a file that it was asked about changes there. */
final class Buffers implements RuleFiles {

    private record Stamp(FileTime modified, long size) {}

    private final Map<Path, String> open = new ConcurrentHashMap<>();
    private final Map<Path, Optional<Stamp>> seen = new ConcurrentHashMap<>();

    /** Gives whether the text is new. */
    boolean put(Path file, String text) {
        return !text.equals(open.put(file, text));
    }

    void remove(Path file) {
        open.remove(file);
    }

    boolean isDiskChanged() {
        return seen.entrySet().stream().anyMatch(file -> !stamp(file.getKey()).equals(file.getValue()));
    }

    void forgetDisk() {
        seen.clear();
    }

    @Override
    public boolean exists(Path file) {
        return open.containsKey(file)
                || seen.computeIfAbsent(file, Buffers::stamp).isPresent();
    }

    @Override
    public SourceFiles.Result read(Path file) {
        String text = open.get(file);
        if (text != null) {
            return new SourceFiles.Read(new Source(file.toString(), text));
        }
        seen.computeIfAbsent(file, Buffers::stamp);
        return RuleFiles.DISK.read(file);
    }

    /** The files of one kind in a folder, saved or not. */
    List<Path> in(Path folder, FileKind kind) {
        Set<Path> files = new TreeSet<>(open.keySet());
        try (Stream<Path> saved = Files.list(folder)) {
            saved.filter(file -> FileKind.of(file) == kind).forEach(files::add);
        } catch (IOException | UncheckedIOException noFolder) {
            // A text that was never saved has no neighbours.
        }
        return files.stream()
                .filter(file -> folder.equals(file.getParent()) && FileKind.of(file) == kind)
                .toList();
    }

    private static Optional<Stamp> stamp(Path file) {
        try {
            BasicFileAttributes found = Files.readAttributes(file, BasicFileAttributes.class);
            return Optional.of(new Stamp(found.lastModifiedTime(), found.size()))
                    .filter(it -> found.isRegularFile());
        } catch (IOException missing) {
            return Optional.empty();
        }
    }
}
