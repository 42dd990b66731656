package org.small.lang.limit;

/** What the checker refuses to go past. */
public enum Limit {
    FILE_BYTES(5 * 1024 * 1024),
    WRITTEN_STEPS(100_000),
    NESTING(2_000),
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
    /** Recursion that the other limits let through, and that the stack cannot hold. */
    DEPTH(0);

    private final int value;

    Limit(int value) {
        this.value = value;
    }

    public int value() {
        return value;
    }

    public void check(long amount) {
        if (amount > value) {
            throw new LimitExceeded(this);
        }
    }
}
