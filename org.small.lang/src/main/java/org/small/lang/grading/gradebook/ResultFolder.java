package org.small.lang.grading.gradebook;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.Closeable;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Gathers a run's files aside, and puts them in place of the previous run's only when all are written. */
final class ResultFolder implements Closeable {
    private static final Pattern OWN_NAME = Pattern.compile("(feedback/)?[a-z0-9-]+\\.(html|csv|zip)");

    /** Something that is done to the disk. */
    private interface Change {
        void make() throws IOException;
    }

    private final Path folder;
    private final Path aside;
    private final Set<String> names = ConcurrentHashMap.newKeySet();

    ResultFolder(Path folder) throws IOException {
        this.folder = folder;
        this.aside = folder.resolve(".unfinished");
        change(folder, () -> createFolder(folder));
        change(aside, () -> {
            close();
            Files.createDirectories(aside.resolve("feedback"));
        });
    }

    /** Where to write the file of this name. */
    Path file(String name) {
        names.add(name);
        return aside.resolve(name);
    }

    synchronized void write(String name, String text) throws IOException {
        // Unlike writeString, this takes the half of a character that a damaged file may hold.
        change(folder.resolve(name), () -> Files.write(file(name), text.getBytes(StandardCharsets.UTF_8)));
    }

    List<String> names() {
        return names.stream().sorted().toList();
    }

    /** Takes the text of grades.json. Ctrl-C waits until the files have changed places. */
    synchronized void publish(String grades) throws IOException {
        List<String> all =
                Stream.concat(names().stream(), Stream.of(GradesJson.FILE)).toList();
        List<String> stale = GradesJson.filesOf(folder.resolve(GradesJson.FILE)).stream()
                .filter(name ->
                        OWN_NAME.matcher(name).matches() && !names.contains(name) && !name.equals(Overrides.FILE))
                .filter(name -> Files.isRegularFile(folder.resolve(name)))
                .toList();
        write(GradesJson.FILE, grades);
        Runtime.getRuntime().addShutdownHook(new Thread(this::awaitPublishing));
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

    @Override
    public synchronized void close() throws IOException {
        if (Files.exists(aside, LinkOption.NOFOLLOW_LINKS)) {
            MoreFiles.deleteRecursively(aside, RecursiveDeleteOption.ALLOW_INSECURE);
        }
    }
}
