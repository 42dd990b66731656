package org.small.lang.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.small.lang.Fixtures;

/** Times whole processes, in seconds and in starts of an empty JVM. */
final class Timing {
    private static final int STARTS = 15;
    private static final Pattern HEAP_AFTER = Pattern.compile("->(\\d+)M\\(");

    /** The heap is the most that was in use after a collection, in megabytes. */
    record Cost(double seconds, double starts, int heap, String output) {
        @Override
        public String toString() {
            return String.format(Locale.ROOT, "%.2f s, %.0f starts", seconds, starts);
        }
    }

    private final Path folder;
    private final Path emptyProgram;

    Timing(Path folder) throws IOException {
        this.folder = folder;
        this.emptyProgram = Files.createDirectory(folder.resolve("empty"));
        Path source = Files.writeString(
                emptyProgram.resolve("Empty.java"), "class Empty { public static void main(String[] arguments) {} }");
        seconds(new ProcessBuilder(tool("javac"), source.toString()));
        // The launcher builds, and makes its archive, on first use.
        small("", List.of("--version"));
    }

    private static String tool(String name) {
        return Path.of(System.getProperty("java.home"), "bin", name).toString();
    }

    /** It is measured again beside each run, since the machine's load drifts. */
    double start() {
        return percentile(
                Stream.generate(() ->
                                seconds(new ProcessBuilder(tool("java"), "-cp", emptyProgram.toString(), "Empty")))
                        .limit(STARTS)
                        .toList(),
                50);
    }

    Cost small(String javaOptions, List<String> arguments) throws IOException {
        Path log = folder.resolve("gc.log");
        Path output = folder.resolve("output.txt");
        ProcessBuilder command = new ProcessBuilder(
                        Stream.concat(Stream.of(Fixtures.ROOT.resolve("small").toString()), arguments.stream())
                                .toList())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile());
        command.environment().put("SMALL_JAVA_OPTIONS", javaOptions + " -Xlog:gc:file=" + log + "::filecount=0");
        double seconds = seconds(command);
        int heap = HEAP_AFTER
                .matcher(Files.readString(log))
                .results()
                .mapToInt(it -> Integer.parseInt(it.group(1)))
                .max()
                .orElse(0);
        return new Cost(seconds, seconds / start(), heap, Files.readString(output));
    }

    static double seconds(ProcessBuilder command) {
        return seconds(() -> status(command));
    }

    static int status(ProcessBuilder command) {
        try {
            return command.start().onExit().join().exitValue();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    static double seconds(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) / 1e9;
    }

    static double percentile(List<Double> times, int percent) {
        return times.stream().sorted().toList().get((times.size() * percent + 99) / 100 - 1);
    }
}
