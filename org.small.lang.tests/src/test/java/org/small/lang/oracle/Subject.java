package org.small.lang.oracle;

import java.util.List;

/** A language, with the means to draw things to say in it. */
interface Subject {
    Language language();

    /** A question, which may have arbitrary values in it. */
    Term question();

    /** A question with the same arrow, which often has the same results. */
    Term alike(Term question);

    /** Formulas about the arbitrary values of these terms. */
    Formulas formulasAbout(List<Term> terms);

    /** A derivation that needs no assumption, for a file that would have none. */
    Claim axiom();
}
