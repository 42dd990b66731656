package org.small.lang.derivation;

import java.util.List;
import org.small.lang.message.Code;
import org.small.lang.message.Diagnostic;
import org.small.lang.term.Node;
import org.small.lang.term.Term;
import org.small.lang.text.Span;

/** What the checker expected where it reported a fault. Nothing is known of what else a repair would upset. */
public sealed interface Repair {

    /** Where the fault is reported. */
    Span finding();

    default boolean mends(Diagnostic fault) {
        return finding().equals(fault.span()) && (this instanceof Supply) == (fault.code() == Code.MISSING_PREMISE);
    }

    record Replace(Span finding, Span written, Term value) implements Repair {}

    /** The premises have holes for what is still to be worked out. */
    record Supply(Span finding, List<Node> premises) implements Repair {}
}
