package org.small.lang.model.text;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * The names that `def $name = …;` lines give. Unlike a `let`, one may be given again, and then means the new value from
 * there on; so each later value gets a name of its own.
 */
final class Macros {
    static final Pattern NAME = Pattern.compile("\\$[A-Za-z_][\\w']*+");

    private final Map<String, Integer> versions = new HashMap<>();
    private String pending = "";
    private int pendingUntil;

    /** The name to write for the one that a `def` line gives. The line ends at the given offset. */
    String define(String name, int offset, int end) {
        settle(offset);
        pending = name;
        pendingUntil = end;
        return versioned(name, versions.getOrDefault(name, 0) + 1);
    }

    /** Nothing, if no line above has given the name. */
    Optional<String> use(String name, int offset) {
        settle(offset);
        return Optional.ofNullable(versions.get(name)).map(version -> versioned(name, version));
    }

    private void settle(int offset) {
        if (!pending.isEmpty() && offset > pendingUntil) {
            versions.merge(pending, 1, Integer::sum);
            pending = "";
        }
    }

    private static String versioned(String name, int version) {
        return version == 1 ? name : name + "__" + version;
    }
}
