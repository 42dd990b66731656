package org.small.lang.logic.reason;

import java.util.List;
import org.small.lang.logic.kernel.Context;
import org.small.lang.logic.kernel.Theorem;
import org.small.lang.model.language.Language;
import org.small.lang.model.term.Term;

/**
 * What holds in an exercise or in a case. Immutable, so that one exercise of a sheet serves all its answers.
 *
 * @param stated what the `assume` and `case` lines say
 * @param open the hypotheses that may have more to say once more is known, such as how a conditional ends
 */
public record Assumed(Context context, List<Term> stated, List<Theorem> open) {
    public static Assumed nothing(Language language) {
        return new Assumed(new Context(language), List.of(), List.of());
    }
}
