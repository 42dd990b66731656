package org.small.lang.cli;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Reads the arguments that small.cmd was given. Java on Windows gets its own in the system's old code page, where → is
 * ? and σ is s, but it gets the environment whole. So small.cmd puts its command line there.
 */
final class WindowsArguments {

    static final String VARIABLE = "SMALL_WINDOWS_COMMAND_LINE";

    /** Backslashes are special only before a quotation mark. */
    private static final Pattern PIECE = Pattern.compile("(?s)(\\\\*+)\"|\\\\++|.");

    private final List<String> arguments = new ArrayList<>();
    private final StringBuilder word = new StringBuilder();
    private boolean started;
    private boolean quoted;
    private boolean wildcard;

    private WindowsArguments() {}

    /** Splits a line as programs on Windows do, and expands a * or ? outside quotation marks, as Java does there. */
    static String[] split(String line) {
        return new WindowsArguments().read(line);
    }

    private String[] read(String line) {
        Matcher piece = PIECE.matcher(line);
        for (int at = 0; piece.find(at); ) {
            at = piece.end();
            if (piece.group(1) == null) {
                add(piece.group());
                continue;
            }
            int backslashes = piece.group(1).length();
            started = true;
            word.append("\\".repeat(backslashes / 2));
            if (backslashes % 2 == 1) {
                word.append('"');
            } else if (quoted && line.startsWith("\"", at)) {
                word.append('"');
                at++;
            } else {
                quoted = !quoted;
            }
        }
        endWord();
        return arguments.toArray(String[]::new);
    }

    private void add(String text) {
        if (!quoted && (text.equals(" ") || text.equals("\t"))) {
            endWord();
        } else {
            started = true;
            wildcard |= !quoted && (text.equals("*") || text.equals("?"));
            word.append(text);
        }
    }

    private void endWord() {
        if (started) {
            List<String> files = wildcard ? matching(word.toString()) : List.of();
            arguments.addAll(files.isEmpty() ? List.of(word.toString()) : files);
        }
        word.setLength(0);
        started = false;
        wildcard = false;
    }

    /** Only the last part of a path may hold a wildcard. */
    private static List<String> matching(String pattern) {
        int cut = Math.max(pattern.lastIndexOf('/'), pattern.lastIndexOf(File.separatorChar)) + 1;
        String folder = pattern.substring(0, cut);
        Pattern name = Pattern.compile("(?ius)"
                + Pattern.quote(pattern.substring(cut)).replace("*", "\\E.*\\Q").replace("?", "\\E.\\Q"));
        try (Stream<Path> files = Files.list(Path.of(folder))) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name.asMatchPredicate())
                    .sorted()
                    .map(file -> folder + file)
                    .toList();
        } catch (IOException | UncheckedIOException | InvalidPathException noFolder) {
            return List.of();
        }
    }
}
