package org.small.lang.grading.mark;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A random sum of numbers, and answers to it that are written without Small's help. */
final class Sums {
    /** A step of the derivation. A leaf has no parts. */
    record Sum(int number, List<Sum> parts) {
        String phrase() {
            return parts.isEmpty()
                    ? Integer.toString(number)
                    : "[" + parts.get(0).phrase() + "] + [" + parts.get(1).phrase() + "]";
        }

        /** With the slip's step one too high, and that carried forward. */
        int value(Optional<Sum> slip) {
            return (parts.isEmpty()
                            ? number
                            : parts.get(0).value(slip) + parts.get(1).value(slip))
                    + (slip.equals(Optional.of(this)) ? 1 : 0);
        }

        /** Each step before those above it. */
        List<Sum> steps() {
            return Stream.concat(Stream.of(this), parts.stream().flatMap(part -> part.steps().stream()))
                    .toList();
        }
    }

    private final Sum root;
    private final List<Sum> steps;

    Sums(Random random, int leaves) {
        List<Sum> row = IntStream.range(0, leaves)
                .mapToObj(i -> new Sum(10 * i + random.nextInt(10), List.of()))
                .collect(Collectors.toCollection(ArrayList::new));
        while (row.size() > 1) {
            int at = random.nextInt(row.size() - 1);
            row.set(at, new Sum(0, List.of(row.get(at), row.remove(at + 1))));
        }
        root = row.get(0);
        steps = root.steps();
    }

    List<Sum> steps() {
        return steps;
    }

    String goal() {
        return root.phrase() + " →exp ?";
    }

    String result() {
        return claim(root, Optional.empty());
    }

    String right() {
        return String.join("\n", derivations(steps.size(), Optional.empty()));
    }

    String slipped(Sum step) {
        return String.join("\n", derivations(steps.size(), Optional.of(step)));
    }

    /** The first so many steps, each as a derivation of its own. */
    List<String> derivations(int written, Optional<Sum> slip) {
        return steps.stream()
                .limit(written)
                .map(step -> (step.equals(root) ? "" : label(step)) + step.phrase()
                        + (step.parts().isEmpty() ? " →exp { (exp_n)" : " →exp { (exp_+)")
                        + step.parts().stream()
                                .map(part ->
                                        ", " + (steps.indexOf(part) < written ? label(part) : "") + claim(part, slip))
                                .collect(Collectors.joining())
                        + " } " + step.value(slip) + "\n")
                .toList();
    }

    private String label(Sum step) {
        return "(d" + steps.indexOf(step) + "): ";
    }

    private static String claim(Sum step, Optional<Sum> slip) {
        return step.phrase() + " →exp " + step.value(slip);
    }
}
