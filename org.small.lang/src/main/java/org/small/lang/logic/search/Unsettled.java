package org.small.lang.logic.search;

import org.small.lang.logic.kernel.NoValue;
import org.small.lang.model.term.Node;
import org.small.lang.model.term.Term;

/** A search could not tell all the results of a question. */
public final class Unsettled extends NoValue {
    private static final long serialVersionUID = 1L;

    private final transient Doubt doubt;

    /** Where the doubt arose within a loop, the results depend on whether that loop ends. */
    Unsettled(Node question, Doubt doubt) {
        super(
                doubt instanceof Doubt.Undecided ? Reason.UNDECIDED : Reason.UNSETTLED,
                doubt instanceof Doubt.Undecided open
                        ? open.loop().map(Term.class::cast).orElse(open.formula())
                        : question);
        this.doubt = doubt;
    }

    public Doubt doubt() {
        return doubt;
    }
}
