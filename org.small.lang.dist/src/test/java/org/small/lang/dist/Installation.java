package org.small.lang.dist;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** The archive as a user has it: unpacked in a home with spaces and accents in its name, and run under LANG=C. */
final class Installation {
    static final String NAME = System.getProperty("distribution");
    static final Path ARCHIVE = Path.of("target", NAME + ".zip");

    /** What one command did. */
    record Run(int status, String out, String err) {}

    /** A command that may still be running. */
    record Started(Process process, Path out, Path err) {
        Run finish() throws IOException, InterruptedException {
            return new Run(process.waitFor(), Files.readString(out), Files.readString(err));
        }
    }

    private final Path scratch;
    private final Path home;

    Installation(Path scratch) throws IOException {
        this.scratch = scratch;
        this.home = scratch.resolve("Università di Zoë");
        unpack(ARCHIVE, home);
    }

    static void unpack(Path archive, Path folder) throws IOException {
        try (ZipFile zip = ZipFile.builder().setPath(archive).get()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                Path file = folder.resolve(entry.getName());
                if (!entry.isDirectory()) {
                    Files.createDirectories(file.getParent());
                    try (InputStream in = zip.getInputStream(entry)) {
                        Files.copy(in, file);
                    }
                    file.toFile().setExecutable((entry.getUnixMode() & 1) != 0);
                }
            }
        }
    }

    Path inHome(String name) {
        return home.resolve(name);
    }

    Path file(String name) {
        return home.resolve(NAME).resolve(name);
    }

    Run small(String... arguments) throws IOException, InterruptedException {
        return start(home, Map.of(), file("small"), arguments).finish();
    }

    /** Of this process's environment, the command gets only the way to Java and the system's programs. */
    Started start(Path folder, Map<String, String> variables, Path program, String... arguments) throws IOException {
        Path out = Files.createTempFile(scratch, "out", "");
        Path err = Files.createTempFile(scratch, "err", "");
        List<String> command = Stream.concat(Stream.of(program.toString()), Stream.of(arguments))
                .toList();
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        builder.environment().clear();
        builder.environment().put("LANG", "C");
        builder.environment().put("HOME", home.toString());
        builder.environment()
                .put("PATH", Path.of(System.getProperty("java.home"), "bin") + ":" + System.getenv("PATH"));
        builder.environment().putAll(variables);
        return new Started(builder.start(), out, err);
    }
}
