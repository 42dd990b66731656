package org.small.lang.grading.mark;

/** The weight of the parts of a derivation that are right, that are wrong, and that are still to do. */
record Tally(double right, double wrong, double open) {
    static final Tally NONE = new Tally(0, 0, 0);

    Tally plus(Tally other) {
        return new Tally(right + other.right, wrong + other.wrong, open + other.open);
    }

    double lost() {
        return wrong + open;
    }

    double total() {
        return right + lost();
    }

    /** The same proportions, as one part. */
    Tally asOne() {
        return new Tally(right / total(), wrong / total(), open / total());
    }

    /** For a derivation that is cited again: its slips have been paid for. */
    Tally forgiven() {
        return new Tally(right + wrong, 0, open);
    }
}
