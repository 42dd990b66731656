package org.small.lang.notation.wording;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.small.lang.notation.message.Code;

/**
 * Files that draw a finding, and the same files mended. Each case ends in the file to check.
 *
 * @param options what to pass to the command beside that file
 */
public record CodeExample(Map<String, String> wrong, Map<String, String> corrected, List<String> options) {
    private static final Pattern SECTION =
            Pattern.compile("(?m)^=== (\\S+) (wrong|right|both|options) (.*)\\n((?:(?!===).*\\n)*+)");

    /** Nothing for the two codes that no text can cause. */
    public static Optional<CodeExample> of(Code code) {
        CodeExample example = new CodeExample(new LinkedHashMap<>(), new LinkedHashMap<>(), new ArrayList<>());
        SECTION.matcher(all())
                .results()
                .filter(section -> section.group(1).equals(code.id()))
                .forEach(example::add);
        return Optional.of(example).filter(it -> !it.wrong.isEmpty());
    }

    private void add(MatchResult section) {
        String kind = section.group(2);
        String text = section.group(4).stripTrailing() + "\n";
        if (kind.equals("options")) {
            options.addAll(List.of(section.group(3).split(" ", -1)));
        }
        if (kind.equals("wrong") || kind.equals("both")) {
            wrong.put(section.group(3), text);
        }
        if (kind.equals("right") || kind.equals("both")) {
            corrected.put(section.group(3), text);
        }
    }

    private static String all() {
        try (InputStream in = CodeExample.class.getResourceAsStream("examples.txt")) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
