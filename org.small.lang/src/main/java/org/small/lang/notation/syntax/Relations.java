package org.small.lang.notation.syntax;

import java.util.List;
import org.small.lang.model.term.Form;
import org.small.lang.model.term.Operation;
import org.small.lang.model.term.Signature;
import org.small.lang.model.term.Sort;

/** The sides of an equation or a membership may be of any sort, so each is read in the light of the others. */
final class Relations {
    private Relations() {}

    /** What it costs, beyond the parts' own costs, to read these as the parts of the production. */
    static int price(Signature signature, Production production, List<Tree> parts) {
        if (!production.sort().equals(Sort.FORMULA) || production.form().isEmpty()) {
            return 0;
        }
        Form form = production.form().get();
        if (form.operation() == Operation.AND
                || form.operation() == Operation.OR
                || form.operation() == Operation.NOT) {
            return 0;
        }
        return Connectives.price(form.operation(), parts) + (equatesPhraseAndNumber(signature, parts) ? 1 : 0);
    }

    /** `n > 0 && m = 2` is two formulas, also where `n > 0 && m` is a phrase. */
    private static boolean equatesPhraseAndNumber(Signature signature, List<Tree> sides) {
        boolean phrase = false;
        boolean number = false;
        for (Tree side : sides) {
            boolean syntax = signature.isSyntax(side.sort());
            phrase |= syntax && side.children().size() > 1;
            number |= !syntax && side.fits().get(Sort.INT.index());
        }
        return phrase && number;
    }
}
