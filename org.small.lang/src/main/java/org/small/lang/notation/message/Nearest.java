package org.small.lang.notation.message;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Finds the name that a misspelt one was most likely meant as. */
public final class Nearest {
    private static final int LONGEST_COMPARED = 80;

    private Nearest() {}

    public static Optional<String> to(String written, Collection<String> known) {
        return known.stream().min(Comparator.comparingInt(name -> distance(written, name)));
    }

    /** The nearest name, if a slip of the hand explains the difference. */
    public static Optional<String> closeTo(String written, Collection<String> known) {
        return to(written, known).filter(name -> distance(written, name) <= mostSlips(written));
    }

    /** All the other names that a slip of the hand explains, the nearest first. */
    public static List<String> allCloseTo(String written, Collection<String> known) {
        int most = mostSlips(written);
        return known.stream()
                .filter(name -> Math.abs(name.length() - written.length()) <= most && !name.equals(written))
                .filter(name -> distance(written, name) <= most)
                .distinct()
                .sorted(Comparator.comparingInt(name -> distance(written, name)))
                .toList();
    }

    private static int mostSlips(String written) {
        return Math.max(1, written.length() / 3);
    }

    /** The number of letters to add, drop or change. Two neighbours in the wrong order count as one. */
    public static int distance(String one, String other) {
        String left = comparable(one);
        String right = comparable(other);
        return isSwap(left, right)
                ? 1
                : LevenshteinDistance.getDefaultInstance().apply(left, right);
    }

    private static boolean isSwap(String one, String other) {
        int at = Arrays.mismatch(one.toCharArray(), other.toCharArray());
        return at >= 0
                && at + 1 < one.length()
                && other.equals(one.substring(0, at) + one.charAt(at + 1) + one.charAt(at) + one.substring(at + 2));
    }

    private static String comparable(String name) {
        return name.substring(0, Math.min(name.length(), LONGEST_COMPARED)).toLowerCase(Locale.ROOT);
    }
}
