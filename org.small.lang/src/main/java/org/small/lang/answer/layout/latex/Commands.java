package org.small.lang.answer.layout.latex;

import com.google.common.io.Resources;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.small.lang.model.text.Spellings;

/** The table in commands.txt, which explains it. */
final class Commands {
    private static final Pattern STEP = Pattern.compile("\"[^\"]*+\"|\\S++");
    private static final Pattern LINE = Pattern.compile("(.*?)(?:^| ): (.*+)");
    private static final Map<String, List<String>> STEPS = new HashMap<>();

    static {
        for (String line : table()) {
            Matcher row = LINE.matcher(line);
            if (!line.startsWith("#") && row.matches()) {
                List<String> steps = STEP.matcher(row.group(1))
                        .results()
                        .map(MatchResult::group)
                        .toList();
                for (String name : row.group(2).split(" ", -1)) {
                    STEPS.put(name.replace("begin/", "begin "), steps);
                }
            }
        }
        STEPS.put(" ", List.of("space"));
    }

    private Commands() {}

    private static List<String> table() {
        try {
            return Resources.readLines(Commands.class.getResource("commands.txt"), StandardCharsets.UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** A starred environment is read as the plain one. */
    static Optional<List<String>> steps(String command) {
        return Optional.ofNullable(STEPS.get(command.startsWith("begin ") ? command.replace("*", "") : command));
    }

    /** Whether any answer may have this command, which prints one sign. */
    static boolean isSymbol(String command) {
        return command.equals("not")
                || (command.length() == 1 && "{}%&_#$".contains(command))
                || Spellings.ofCommand(command).isPresent();
    }

    static boolean isKnown(String command) {
        return isSymbol(command) || STEPS.containsKey(command);
    }
}
