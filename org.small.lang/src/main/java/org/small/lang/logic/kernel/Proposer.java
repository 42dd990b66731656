package org.small.lang.logic.kernel;

import java.util.List;
import org.small.lang.model.term.Node;

/** Looks for the results of questions, whose inputs are worked out. The kernel checks all that it says. */
public interface Proposer {
    /** The results that it finds. */
    List<Theorem> someResults(Node question);

    /**
     * The same, where it believes that there are no others.
     *
     * @throws NoValue if there may be others
     */
    List<Theorem> allResults(Node question);
}
