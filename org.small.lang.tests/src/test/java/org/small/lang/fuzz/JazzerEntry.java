package org.small.lang.fuzz;

import java.util.Arrays;
import java.util.List;

/** The class that Jazzer calls, in a process of its own. An input's first byte picks the target for the rest. */
public final class JazzerEntry {
    private static List<Target> targets = List.of();

    private JazzerEntry() {}

    public static void fuzzerInitialize(String[] arguments) {
        targets = Arrays.stream(arguments).map(Target::valueOf).toList();
    }

    public static void fuzzerTestOneInput(byte[] input) {
        if (input.length > 0) {
            targets.get(Math.floorMod(input[0], targets.size())).run(Arrays.copyOfRange(input, 1, input.length));
        }
    }
}
