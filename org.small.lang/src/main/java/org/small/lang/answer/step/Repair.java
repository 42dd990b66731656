package org.small.lang.answer.step;

import java.util.List;
import org.small.lang.model.term.Node;
import org.small.lang.model.term.Term;
import org.small.lang.model.text.Span;
import org.small.lang.notation.message.Code;
import org.small.lang.notation.message.Diagnostic;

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
