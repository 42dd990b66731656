package org.small.lang.ide;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.small.lang.model.limit.Limits;
import org.small.lang.model.text.Source;
import org.small.lang.notation.source.FileStore;
import org.small.lang.notation.source.SourceFiles;

/** Unsaved texts in front of the saved files. It notices when a saved file that it was asked about changes. */
final class Buffers implements FileStore {

    private final FileStore saved;
    private final Map<Path, String> open = new ConcurrentHashMap<>();
    private final Map<Path, Optional<Version>> seen = new ConcurrentHashMap<>();

    Buffers(FileStore saved) {
        this.saved = saved;
    }

    /** Gives whether the text is new. */
    boolean put(Path file, String text) {
        return !text.equals(open.put(file, text));
    }

    void remove(Path file) {
        open.remove(file);
    }

    boolean isDiskChanged() {
        return seen.entrySet().stream()
                .anyMatch(file -> !saved.version(file.getKey()).equals(file.getValue()));
    }

    void forgetDisk() {
        seen.clear();
    }

    /** That of the saved file, as it was when it was first asked about. */
    @Override
    public Optional<Version> version(Path file) {
        return seen.computeIfAbsent(file, saved::version);
    }

    @Override
    public boolean exists(Path file) {
        return open.containsKey(file) || version(file).isPresent();
    }

    @Override
    public InputStream open(Path file) throws IOException {
        String text = open.get(file);
        if (text != null) {
            return new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
        }
        seen.computeIfAbsent(file, saved::version);
        return saved.open(file);
    }

    /** An unsaved text is not decoded again, since its offsets must stay the editor's. */
    @Override
    public SourceFiles.Result read(Path file, String name, Limits limits) {
        String text = open.get(file);
        return text == null ? FileStore.super.read(file, name, limits) : new SourceFiles.Read(new Source(name, text));
    }

    /** Windows takes While.rules for while.rules, and the findings must carry the name that the editor uses. */
    @Override
    public SourceFiles.Result read(Path file, Limits limits) {
        return read(
                file,
                open.keySet().stream()
                        .filter(file::equals)
                        .findFirst()
                        .orElse(file)
                        .toString(),
                limits);
    }

    @Override
    public List<Path> list(Path folder) {
        Stream<Path> unsaved = open.keySet().stream().filter(file -> folder.equals(file.getParent()));
        return Stream.concat(unsaved, saved.list(folder).stream())
                .distinct()
                .sorted()
                .toList();
    }

    /** The files of one kind in a folder, saved or not. */
    List<Path> in(Path folder, FileKind kind) {
        return list(folder).stream().filter(file -> FileKind.of(file) == kind).toList();
    }
}
