package org.small.lang.model.language;

import java.util.List;
import org.small.lang.model.term.Layout;
import org.small.lang.model.term.Sort;
import org.small.lang.model.term.Term;
import org.small.lang.model.term.Variable;

/** Another way to write a term. The parameters stand for the slots of the layout, in order. */
public record Notation(Layout layout, Sort sort, List<Variable> parameters, Term meaning) {

    /** Whether it only groups, as parentheses do in most languages. */
    public boolean isBracket() {
        return meaning instanceof Variable
                && layout.pieces().size() == 3
                && layout.slotAt(1).isPresent();
    }
}
