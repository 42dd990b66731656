package org.small.lang.cli.gradebook;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.Closeable;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Gathers a run's files aside, and puts them in place of the previous run's only when all are written. */
final class ResultFolder implements Closeable {
    private static final Pattern OWN_NAME = Pattern.compile("(feedback/)?[a-z0-9-]+\\.(html|csv|zip)");

    private final Path folder;
    private final Path aside;
    private final Set<String> names = ConcurrentHashMap.newKeySet();

    ResultFolder(Path folder) throws IOException {
        this.folder = folder;
        this.aside = folder.resolve(".unfinished");
        close();
        Files.createDirectories(aside.resolve("feedback"));
    }

    /** Where to write the file of this name. */
    Path file(String name) {
        names.add(name);
        return aside.resolve(name);
    }

    void write(String name, String text) throws IOException {
        // Unlike writeString, this takes the half of a character that a damaged file may hold.
        Files.write(file(name), text.getBytes(StandardCharsets.UTF_8));
    }

    List<String> names() {
        return names.stream().sorted().toList();
    }

    /** Takes the text of grades.json. Ctrl-C waits until the files have changed places. */
    synchronized void publish(String grades) throws IOException {
        List<String> others = names();
        List<String> stale = GradesJson.filesOf(folder.resolve(GradesJson.FILE)).stream()
                .filter(name ->
                        OWN_NAME.matcher(name).matches() && !names.contains(name) && !name.equals(Overrides.FILE))
                .toList();
        write(GradesJson.FILE, grades);
        Runtime.getRuntime().addShutdownHook(new Thread(this::awaitPublishing));
        Files.createDirectories(folder.resolve("feedback"));
        // A file that a spreadsheet holds open cannot be replaced on Windows: find that out before anything moves.
        for (String name : others) {
            if (Files.exists(folder.resolve(name))) {
                Files.newByteChannel(folder.resolve(name), StandardOpenOption.WRITE)
                        .close();
            }
        }
        for (String name :
                Stream.concat(others.stream(), Stream.of(GradesJson.FILE)).toList()) {
            Files.move(aside.resolve(name), folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
        }
        for (String name : stale) {
            Files.deleteIfExists(folder.resolve(name));
        }
    }

    private synchronized void awaitPublishing() {
        // Getting the lock is the wait.
    }

    @Override
    public void close() throws IOException {
        if (Files.exists(aside, LinkOption.NOFOLLOW_LINKS)) {
            MoreFiles.deleteRecursively(aside, RecursiveDeleteOption.ALLOW_INSECURE);
        }
    }
}
