package org.small.lang.cli;

import java.io.BufferedWriter;
import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** Where a command writes, whether a person watches and may be shown colour, and the system's human language. */
public record Terminal(PrintWriter out, PrintWriter err, boolean interactive, boolean colour, String locale) {

    /** Output is UTF-8 whatever the locale. */
    static Terminal ofProcess() {
        return new Terminal(
                utf8(FileDescriptor.out),
                utf8(FileDescriptor.err),
                isInteractive(),
                wantsColour(isInteractive(), System.getenv()),
                locale(System.getenv()));
    }

    /** The variables go before Java's own locale, which is English if theirs is not installed. */
    static String locale(Map<String, String> environment) {
        return Stream.of("LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG")
                .map(name -> environment.getOrDefault(name, ""))
                .filter(value -> !value.isEmpty())
                .findFirst()
                .orElse(Locale.getDefault().getLanguage());
    }

    static boolean wantsColour(boolean interactive, Map<String, String> environment) {
        // The old Windows console, which shows escape codes as text, sets neither variable.
        boolean capable = environment.containsKey("WT_SESSION")
                || !environment.getOrDefault("TERM", "dumb").equals("dumb");
        return interactive
                && capable
                && environment.getOrDefault("NO_COLOR", "").isEmpty();
    }

    /** Java 22 to 24 give a console even for a pipe, and have a method that tells. */
    @SuppressWarnings("SystemConsoleNull")
    private static boolean isInteractive() {
        Console console = System.console();
        try {
            return console != null
                    && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException olderJava) {
            return true;
        }
    }

    private static PrintWriter utf8(FileDescriptor stream) {
        return new PrintWriter(
                new BufferedWriter(new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8)));
    }
}
