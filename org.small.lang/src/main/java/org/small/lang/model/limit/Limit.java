package org.small.lang.model.limit;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** What a check refuses to go past. {@link Limits} has a value for each. */
public enum Limit {
    FILE_BYTES(5 * 1024 * 1024),
    WRITTEN_STEPS(100_000),
    NESTING(2_000),
    /** Tokens that the macros and the included files of one LaTeX or Typst file put in. */
    EXPANSION(2_000_000),
    DIGITS(10_000),
    /** Partial readings of one stretch of text. */
    PARSING(3_000_000),
    /** Symbols of one term, with every name in it expanded. */
    TERM_SIZE(2_000_000),
    /** Ways tried to fit the items of one step to its rule. */
    MATCHING(200_000),
    /** Calls of a language's functions while one term is worked out. */
    FUNCTION_CALLS(100_000),
    /** Goals of one search. */
    SEARCH(200_000),
    /** Steps of the solver on one question about numbers. */
    SOLVER(20_000),
    /** Situations tried in one split into cases. */
    CASES(2_000),
    /** All the steps of one file, or of one submission, as {@link Work} counts them. */
    WORK(15_000_000),
    /** Of one student, unpacked. */
    SUBMISSION_BYTES(64 * 1024 * 1024),
    SUBMISSION_FILES(1_000),
    /** Archives one inside another. */
    ARCHIVE_DEPTH(3),
    /** How many times larger a packed file may become. */
    ARCHIVE_RATIO(200),
    /** Recursion that the other limits let through, and that the stack cannot hold. */
    DEPTH(0);

    /** Above this, a limit plus one could overflow. */
    public static final int HIGHEST = 1_000_000_000;

    private final int standard;

    /** Where there is no command line, as in Eclipse, a system property such as small.limit.nesting sets it. */
    Limit(int usual) {
        this.standard = Math.min(HIGHEST, Math.max(1, Integer.getInteger("small.limit." + id(), usual)));
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public static List<Limit> adjustable() {
        return Arrays.stream(values()).filter(limit -> limit != DEPTH).toList();
    }

    int standard() {
        return standard;
    }
}
