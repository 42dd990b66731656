package org.small.lang.answer.read;

import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.small.lang.logic.kernel.Kernel;
import org.small.lang.logic.kernel.NoValue;
import org.small.lang.logic.reason.Values;
import org.small.lang.model.term.BuiltIn;
import org.small.lang.model.term.Choices;
import org.small.lang.model.term.Hole;
import org.small.lang.model.term.Operation;
import org.small.lang.model.term.Sort;
import org.small.lang.model.term.Term;
import org.small.lang.model.text.Span;
import org.small.lang.notation.message.Message;
import org.small.lang.notation.syntax.Meaning;
import org.small.lang.notation.syntax.Tree;
import org.small.lang.notation.wording.Reasons;
import org.small.lang.notation.wording.Wording;

/** Works out a piece of text that has been parsed, and says where that fails. */
public final class WrittenValues {
    private WrittenValues() {}

    /** The tree's value; or a hole, once the smallest part that has none has been reported. */
    public static Term of(Values values, Tree tree, BiConsumer<Span, Message> report) {
        try {
            return values.work(tree.term());
        } catch (NoValue none) {
            Optional<Tree> culprit = tree.children().stream()
                    .filter(child -> !child.term().is(Operation.RESTATE)
                            && values.quietly(child.term()).isEmpty())
                    .findFirst();
            if (culprit.isPresent()) {
                of(values, culprit.get(), report);
            } else {
                Reasons reasons = new Reasons(values.kernel(), new Wording(values.kernel(), Map.of()));
                report.accept(tree.span(), reasons.of(none));
            }
            return Hole.HOLE;
        }
    }

    /** A name's meaning once its value is known. */
    static Meaning meaning(Kernel kernel, Meaning raw, Term value) {
        Term sample = Choices.first(value);
        return raw.worked(
                value,
                kernel.language().signature(),
                slot -> slot.equals(Sort.ANY)
                        || !kernel.evaluator().member(sample, slot).equals(BuiltIn.FALSE));
    }
}
