package org.small.lang.ide.lsp;

import com.google.common.base.Splitter;
import java.io.File;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Gives each document's URI a path in the workspace. The URI is read here, since clients leave spaces and brackets
 * unescaped, which Java's reader refuses, and escape the colon of a drive, which EMF's takes for part of a name.
 */
final class DocumentPaths {

    /** VS Code calls a new file `untitled:` with its path, until it is first saved. */
    private static final Pattern FILE = Pattern.compile("(?is)(?:file|untitled):(?://([^/]*))?(/.*)");

    private static final Pattern ANY = Pattern.compile("(?s)([^:/?#]*:)?(//[^/?#]*)?([^?#]*)(.*)");
    private static final Pattern DRIVE = Pattern.compile("(?s)/*([a-zA-Z])[:|]([/\\\\].*)");
    private static final Pattern PLAIN_NAME = Pattern.compile("(?!\\.+$)[^<>:\"/\\\\|?*%\\p{Cntrl}]+");
    private static final Pattern KIND = Pattern.compile("(?:small[-.])?(rules|sheet)");

    private DocumentPaths() {}

    /** The language is the client's name for the kind of document. It counts only for one that is no file. */
    static Path of(String uri, String language) {
        return fileName(uri, File.separatorChar == '\\')
                .flatMap(DocumentPaths::path)
                .orElseGet(() -> withEnding(outsideTheDisk(uri), language))
                .toAbsolutePath()
                .normalize();
    }

    /** The name of a file as the system writes it. Only Windows has names for the files of another host. */
    static Optional<String> fileName(String uri, boolean windows) {
        Matcher file = FILE.matcher(uri);
        if (!file.matches()) {
            return Optional.empty();
        }
        String host = file.group(1) == null ? "" : decoded(file.group(1));
        boolean local = host.isEmpty() || host.equalsIgnoreCase("localhost");
        String name = (local ? "" : "//" + host) + decoded(file.group(2));
        if (!windows) {
            return Optional.of(name).filter(it -> local);
        }
        Matcher drive = DRIVE.matcher(name);
        String whole = drive.matches()
                ? drive.group(1).toUpperCase(Locale.ROOT) + ":" + drive.group(2)
                : name.replaceFirst("^//+", "//");
        return Optional.of(whole.replace('/', '\\'));
    }

    /** Documents that share a folder in their URIs share one here, so that a `use` finds a rule file beside it. */
    private static Path outsideTheDisk(String uri) {
        Matcher parts = ANY.matcher(uri);
        String source = parts.replaceFirst("$1$2$4");
        Path path = Path.of("unsaved", escaped(source));
        for (String segment : Splitter.on('/').omitEmptyStrings().split(parts.replaceFirst("$3"))) {
            String name = decoded(segment);
            Optional<Path> plain = PLAIN_NAME.matcher(name).matches() ? path(name) : Optional.empty();
            path = path.resolve(plain.orElseGet(() -> Path.of(escaped(name))));
        }
        return path;
    }

    private static Path withEnding(Path path, String language) {
        Matcher kind = KIND.matcher(language);
        return kind.matches() && !path.toString().endsWith("." + kind.group(1))
                ? path.resolveSibling(path.getFileName() + "." + kind.group(1))
                : path;
    }

    private static Optional<Path> path(String name) {
        try {
            return Optional.of(Path.of(name));
        } catch (InvalidPathException noSuchName) {
            return Optional.empty();
        }
    }

    /** A plus is no space in a URI, and a percent sign that starts no escape is itself. */
    private static String decoded(String text) {
        String strict = text.replaceAll("%(?!\\p{XDigit}{2})", "%25").replace("+", "%2B");
        return URLDecoder.decode(strict, StandardCharsets.UTF_8);
    }

    /** A name that every system takes, and that is not `..`. */
    private static String escaped(String text) {
        return "_" + URLEncoder.encode(text, StandardCharsets.UTF_8).replace("*", "%2A");
    }
}
