package org.small.lang.oracle;

/** The oracle cannot tell, as when a run does not end. It then holds nothing against Small. */
final class Undecided extends RuntimeException {
    private static final long serialVersionUID = 1;

    Undecided() {
        super(null, null, false, false);
    }
}
