package org.small.lang.ui.site;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Starts an Eclipse application in a process of its own, in which Java can look up no host's name. */
public record Launcher(Path launcherJar, Path installation, Path scratch) {
    private static final int PATIENCE_MINUTES = 6;

    public List<String> command(List<String> javaOptions, List<String> arguments) throws IOException {
        Path hosts = Files.writeString(Files.createDirectories(scratch).resolve("hosts"), "");
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-Djdk.net.hosts.file=" + hosts,
                "-Declipse.p2.mirrors=false",
                "-Duser.home=" + scratch));
        command.addAll(javaOptions);
        command.addAll(List.of("-jar", launcherJar.toString(), "-install", installation.toString()));
        command.addAll(
                List.of("-configuration", installation.resolve("configuration").toString()));
        command.addAll(List.of("-nosplash", "-consoleLog"));
        command.addAll(arguments);
        return command;
    }

    /** Fails with the process's output unless it ends well and in time. */
    public static void run(ProcessBuilder builder, Path log) throws IOException, InterruptedException {
        Process process =
                builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
        try {
            boolean ended = process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES);
            if (!ended || process.exitValue() != 0) {
                throw new IOException("Eclipse " + (ended ? "failed" : "did not end") + ":\n"
                        + new String(Files.readAllBytes(log), StandardCharsets.UTF_8));
            }
        } finally {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
        }
    }
}
