package org.small.lang.grading.gradebook;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.Closeable;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.small.lang.notation.message.Message;

/** Gathers a run's files aside, and puts them in place of the previous run's only when all are written. */
final class ResultFolder implements Closeable {
    private static final Pattern OWN_NAME = Pattern.compile("(feedback/)?[a-z0-9-]+\\.(html|csv|zip)");

    /** Something that is done to the disk. */
    private interface Change {
        void make() throws IOException;
    }

    private final Path folder;
    private final Path aside;
    private final List<String> earlier;
    /** The folders that this run has made, the innermost first. */
    private final List<Path> made = new ArrayList<>();

    private final Set<String> written = ConcurrentHashMap.newKeySet();
    private final Set<String> kept = new HashSet<>();
    private boolean closed;

    /** Takes the names of the files that the previous run wrote. */
    ResultFolder(Path folder, List<String> earlier) throws IOException {
        this.folder = folder;
        this.aside = folder.resolve(".unfinished");
        this.earlier = earlier;
        for (Path up = folder.toAbsolutePath();
                up != null && Files.notExists(up, LinkOption.NOFOLLOW_LINKS);
                up = up.getParent()) {
            made.add(up);
        }
        change(folder, () -> createFolder(folder));
        change(aside, () -> {
            clearAside();
            Files.createDirectories(aside.resolve("feedback"));
        });
    }

    /** Whether the folder has a file of this name, and Small gives such names. */
    static boolean isOwn(Path folder, String name) {
        return OWN_NAME.matcher(name).matches()
                && !name.equals(Overrides.FILE)
                && Files.isRegularFile(folder.resolve(name));
    }

    /** Where to write the file of this name. */
    Path file(String name) {
        written.add(name);
        return aside.resolve(name);
    }

    /** Makes a file of the previous run one of this run's. */
    void keep(String name) {
        kept.add(name);
    }

    /** Where to read a file that was written or kept. */
    Path find(String name) {
        return (kept.contains(name) ? folder : aside).resolve(name);
    }

    /** A student who was being marked when the run ended gets no page. */
    synchronized void write(String name, String text) {
        if (closed) {
            return;
        }
        try {
            // Unlike writeString, this takes the half of a character that a damaged file may hold.
            change(folder.resolve(name), () -> Files.write(file(name), text.getBytes(StandardCharsets.UTF_8)));
        } catch (IOException failure) {
            throw new BadFile(Message.of("call.unwritable", folder.resolve(name)), failure);
        }
    }

    List<String> names() {
        return Stream.concat(written.stream(), kept.stream()).sorted().toList();
    }

    /** Ctrl-C waits until the files have changed places. */
    synchronized void publish() throws IOException {
        Thread waiting = new Thread(this::awaitPublishing);
        Runtime.getRuntime().addShutdownHook(waiting);
        try {
            changePlaces();
            made.clear();
        } finally {
            try {
                Runtime.getRuntime().removeShutdownHook(waiting);
            } catch (IllegalStateException shuttingDown) {
                // The hook is running, and ends with this method.
            }
        }
    }

    private void changePlaces() throws IOException {
        // grades.json comes last, since the next run goes by it.
        List<String> all = written.stream()
                .sorted(Comparator.comparing(GradesJson.FILE::equals).thenComparing(Object::toString))
                .toList();
        List<String> stale = earlier.stream()
                .filter(name -> !written.contains(name) && !kept.contains(name) && isOwn(folder, name))
                .toList();
        change(folder.resolve("feedback"), () -> createFolder(folder.resolve("feedback")));
        for (String name : all) {
            change(folder.resolve(name), () -> keepPrevious(name));
        }
        replace(all);
        for (String name : stale) {
            change(folder.resolve(name), () -> Files.deleteIfExists(folder.resolve(name)));
        }
    }

    /** Unlike createDirectories alone, this takes a link to a folder on every Java. */
    private static void createFolder(Path path) throws IOException {
        if (!Files.isDirectory(path)) {
            Files.createDirectories(path);
        }
    }

    private Path previous(String name) {
        return aside.resolve(name + ".previous");
    }

    private void keepPrevious(String name) throws IOException {
        Path file = folder.resolve(name);
        if (Files.isDirectory(file)) {
            throw new FileAlreadyExistsException(file.toString());
        } else if (Files.isRegularFile(file)) {
            // A file that a spreadsheet holds open cannot be replaced on Windows: find that out before anything moves.
            Files.newByteChannel(file, StandardOpenOption.WRITE).close();
            try {
                Files.createLink(previous(name), file);
            } catch (IOException | UnsupportedOperationException noHardLinks) {
                Files.copy(file, previous(name), LinkOption.NOFOLLOW_LINKS);
            }
        }
    }

    /** If one file cannot take its place, those before it give theirs back. */
    private void replace(List<String> all) throws IOException {
        List<String> moved = new ArrayList<>();
        try {
            for (String name : all) {
                change(folder.resolve(name), () -> moveIn(aside.resolve(name), name));
                moved.add(name);
            }
        } catch (IOException | BadFile failure) {
            for (String name : moved) {
                if (Files.exists(previous(name), LinkOption.NOFOLLOW_LINKS)) {
                    moveIn(previous(name), name);
                } else {
                    Files.delete(folder.resolve(name));
                }
            }
            throw failure;
        }
    }

    private void moveIn(Path file, String name) throws IOException {
        Files.move(file, folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
    }

    /** A failure names the file as the teacher knows it, with the cause if the system gave one. */
    private static void change(Path file, Change change) throws IOException {
        try {
            change.make();
        } catch (IOException failure) {
            throw new BadFile(WriteFailures.reason(file, failure).orElseThrow(() -> failure), failure);
        }
    }

    private synchronized void awaitPublishing() {
        // Getting the lock is the wait.
    }

    private void clearAside() throws IOException {
        if (Files.exists(aside, LinkOption.NOFOLLOW_LINKS)) {
            MoreFiles.deleteRecursively(aside, RecursiveDeleteOption.ALLOW_INSECURE);
        }
    }

    /** If nothing was published, the disk is left as it was found. */
    @Override
    public synchronized void close() throws IOException {
        closed = true;
        clearAside();
        try {
            for (Path empty : made) {
                Files.deleteIfExists(empty);
            }
        } catch (DirectoryNotEmptyException inUse) {
            // Somebody has put a file there meanwhile.
        }
    }
}
