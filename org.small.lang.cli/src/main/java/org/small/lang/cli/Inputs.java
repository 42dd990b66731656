package org.small.lang.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.small.lang.notation.message.Message;

/** Turns the files and folders of a call into a list of files. */
final class Inputs {
    /** A file, and its name as the caller would write it. */
    record Input(Path path, String name) {}

    private static final Pattern DERIVATION = Pattern.compile("(?is).*\\.deriv(\\.txt)?");
    private static final Pattern OTHER = Pattern.compile("(?is).*\\.(rules|sheet|md|bak)");
    private static final Pattern HIDDEN = Pattern.compile("(?s)\\..*|__MACOSX|.*~");

    private Inputs() {}

    static List<Input> of(List<String> arguments) {
        List<Input> inputs = new ArrayList<>();
        for (String argument : arguments) {
            Path path = existing(argument);
            inputs.addAll(Files.isDirectory(path) ? inFolder(path, argument) : List.of(new Input(path, argument)));
        }
        return inputs;
    }

    static Path file(String argument) {
        Path path = existing(argument);
        if (Files.isDirectory(path)) {
            throw new WrongCall(Message.of("call.folder", argument));
        }
        return path;
    }

    static Path existing(String argument) {
        try {
            if (!argument.isEmpty() && Files.exists(Path.of(argument))) {
                return Path.of(argument);
            }
        } catch (InvalidPathException noSuchName) {
            // Reported below, as any other missing file.
        }
        throw new WrongCall(Message.of("call.no-file", argument));
    }

    /** The .deriv files, and Notepad's .deriv.txt; if there are none, every file that might be a derivation. */
    private static List<Input> inFolder(Path folder, String argument) {
        List<Path> files;
        try (Stream<Path> walk = Files.walk(folder.resolve("."))) {
            files = walk.filter(Files::isRegularFile)
                    .map(folder.resolve(".")::relativize)
                    .filter(Inputs::isVisible)
                    .sorted()
                    .toList();
        } catch (IOException | UncheckedIOException failure) {
            throw new WrongCall(Message.of("call.unlistable", argument));
        }
        List<Path> derivations =
                files.stream().filter(file -> endsIn(file, DERIVATION)).toList();
        List<Path> chosen = derivations.isEmpty()
                ? files.stream().filter(file -> !endsIn(file, OTHER)).toList()
                : derivations;
        if (chosen.isEmpty()) {
            throw new WrongCall(Message.of("call.no-derivations", argument));
        }
        return chosen.stream()
                .map(file ->
                        new Input(folder.resolve(file), folder.resolve(file).toString()))
                .toList();
    }

    private static boolean endsIn(Path file, Pattern endings) {
        return endings.matcher(file.getFileName().toString()).matches();
    }

    private static boolean isVisible(Path relative) {
        for (Path part : relative) {
            if (HIDDEN.matcher(part.toString()).matches()) {
                return false;
            }
        }
        return true;
    }
}
