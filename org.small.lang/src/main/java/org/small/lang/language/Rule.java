package org.small.lang.language;

import java.util.List;
import org.small.lang.term.Node;
import org.small.lang.term.Operation;

/**
 * An inference rule.
 *
 * @param names the name to print, and then others that mean the same rule
 * @param premises judgments and side conditions, in an order in which each can be worked out from the
 *     conclusion's inputs and the ones before it
 * @param directed whether the inputs alone determine all the rest, so that a search can run the rule
 */
public record Rule(List<String> names, List<Node> premises, Node conclusion, boolean directed, Prose hint) {

    public String name() {
        return names.get(0);
    }

    /** The premises that need derivations of their own. */
    public List<Node> judgments() {
        return premises.stream().filter(premise -> premise.is(Operation.JUDGE)).toList();
    }
}
