package org.small.lang.notation.message;

import java.util.Collection;
import java.util.Comparator;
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
        return to(written, known).filter(name -> distance(written, name) <= Math.max(1, written.length() / 3));
    }

    public static int distance(String one, String other) {
        return LevenshteinDistance.getDefaultInstance().apply(comparable(one), comparable(other));
    }

    private static String comparable(String name) {
        return name.substring(0, Math.min(name.length(), LONGEST_COMPARED)).toLowerCase(Locale.ROOT);
    }
}
