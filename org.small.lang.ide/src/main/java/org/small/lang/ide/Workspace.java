package org.small.lang.ide;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.small.lang.check.Checker;
import org.small.lang.grading.sheet.Sheets;
import org.small.lang.notation.message.Catalogue;
import org.small.lang.notation.source.FileStore;
import org.small.lang.rules.load.Languages;

/** The files that an editor has open. Safe to share between threads. */
public final class Workspace {

    private record Cached(String text, long generation, Analysis analysis) {}

    private final Buffers buffers;
    private final Languages languages;
    private final Map<Path, Cached> analyses = new HashMap<>();
    private final Tools tools;

    /** Counts the changes to rule files and sheets, any of which may change what another file means. */
    private long generation;

    private long changesOnDisk;

    public Workspace(Catalogue catalogue) {
        this(catalogue, failure -> {});
    }

    /** Takes where to report a fault of Small's own, for which a service gives no answer. */
    public Workspace(Catalogue catalogue, Consumer<Throwable> log) {
        this(catalogue, FileStore.disk(), log);
    }

    /** Takes where the files that are not open are read from. */
    public Workspace(Catalogue catalogue, FileStore saved, Consumer<Throwable> log) {
        this.buffers = new Buffers(saved);
        this.languages = new Languages(buffers);
        this.tools = new Tools(catalogue, languages, new Checker(languages), new Sheets(languages), buffers, log);
    }

    /** From now on the text stands for the file, whatever is on the disk. */
    public synchronized Analysis analyse(Path file, String text) {
        Path path = normal(file);
        if (buffers.put(path, text) && FileKind.isUsedByOthers(path)) {
            forget();
        }
        lookAtDisk();
        Cached cached = analyses.get(path);
        if (cached == null
                || cached.generation() != generation
                || !cached.text().equals(text)) {
            cached = new Cached(text, generation, new Services(path, tools.source(path, text), tools));
            analyses.put(path, cached);
        }
        return cached.analysis();
    }

    public synchronized void changedOnDisk(Path file) {
        if (FileKind.isUsedByOthers(file)) {
            forget();
        }
    }

    /** Grows whenever a saved file that an analysis has used, or looked for, is found changed. */
    public synchronized long changesOnDisk() {
        lookAtDisk();
        return changesOnDisk;
    }

    private void lookAtDisk() {
        if (buffers.isDiskChanged()) {
            changesOnDisk++;
            forget();
        }
    }

    public synchronized void close(Path file) {
        buffers.remove(normal(file));
        analyses.remove(normal(file));
        changedOnDisk(file);
    }

    private void forget() {
        generation++;
        buffers.forgetDisk();
        languages.forgetFiles();
    }

    static Path normal(Path file) {
        return file.toAbsolutePath().normalize();
    }
}
