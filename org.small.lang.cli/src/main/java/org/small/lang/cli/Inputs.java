package org.small.lang.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.small.lang.answer.layout.MarkupFiles;
import org.small.lang.model.limit.Limits;
import org.small.lang.notation.message.Message;
import org.small.lang.notation.source.FileStore;
import org.small.lang.notation.source.SourceFiles;

/** Turns the files and folders of a call into a list of files. */
final class Inputs {
    /** A file, and its name as the caller would write it. */
    record Input(Path path, String name) {}

    private static final Pattern DERIVATION = Pattern.compile("(?is).*\\.(deriv(\\.txt)?|tex|typ)");
    private static final Pattern OTHER = Pattern.compile("(?is).*\\.(rules|sheet|md|bak)");
    private static final Pattern HIDDEN = Pattern.compile("(?s)\\..*|__MACOSX|.*~");

    private Inputs() {}

    static List<Input> of(List<String> arguments, Limits limits) {
        List<Input> inputs = new ArrayList<>();
        for (String argument : arguments) {
            Path path = existing(argument);
            inputs.addAll(
                    Files.isDirectory(path) ? inFolder(path, argument, limits) : List.of(new Input(path, argument)));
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

    /** The .deriv, .tex and .typ files, and Notepad's .deriv.txt; without those, all that might be derivations. */
    private static List<Input> inFolder(Path folder, String argument, Limits limits) {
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
        boolean hasDerivations = files.stream().anyMatch(file -> endsIn(file, DERIVATION));
        Set<Path> parts = partsOfDocuments(folder, files, limits);
        List<Path> chosen = files.stream()
                .filter(file -> hasDerivations ? endsIn(file, DERIVATION) : !endsIn(file, OTHER))
                .filter(file -> !parts.contains(file))
                .toList();
        if (chosen.isEmpty()) {
            throw new WrongCall(Message.of("call.no-derivations", argument));
        }
        return chosen.stream()
                .map(file ->
                        new Input(folder.resolve(file), folder.resolve(file).toString()))
                .toList();
    }

    /** A file that a document includes is checked with it. */
    private static Set<Path> partsOfDocuments(Path folder, List<Path> files, Limits limits) {
        Set<Path> parts = new HashSet<>();
        for (Path file : files) {
            if (MarkupFiles.isDocument(file.toString())
                    && FileStore.disk().read(folder.resolve(file), limits) instanceof SourceFiles.Read read) {
                MarkupFiles.partsOf(read.source(), limits).forEach(path -> parts.add(file.resolveSibling(path)));
            }
        }
        return parts;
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
