package org.small.lang.logic.reason;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.small.lang.logic.kernel.Determinism;
import org.small.lang.logic.kernel.NoValue;
import org.small.lang.logic.kernel.Theorem;
import org.small.lang.model.language.Judgment;
import org.small.lang.model.language.Language;
import org.small.lang.model.term.Node;
import org.small.lang.model.term.Operation;
import org.small.lang.model.term.Term;

/** Has the kernel draw what the open hypotheses say, as far as that can be told without a split. */
final class Consequences {
    private final Map<Theorem, Term> undecided = new LinkedHashMap<>();
    private Values values;

    Consequences(Values given) {
        values = given;
        List<Theorem> stillOpen = new ArrayList<>();
        for (Theorem hypothesis : given.open()) {
            if (!values.isAbsurd() && !draw(hypothesis)) {
                stillOpen.add(hypothesis);
            }
        }
        values = stillOpen.size() == given.open().size() ? values : values.with(values.stated(), stillOpen);
    }

    /** They may be absurd. */
    Values values() {
        return values;
    }

    /** What each hypothesis that is still open depends on, where a split could tell. */
    Map<Theorem, Term> undecided() {
        return undecided;
    }

    /** What an arbitrary phrase does is known only from the hypotheses, so no rule can bear it out. */
    static boolean isOfArbitraryPhrase(Theorem hypothesis, Language language) {
        Term statement = hypothesis.statement().orElseThrow();
        return Judgment.isClaim(statement) && language.hasArbitraryPhrase(language.question((Node) statement));
    }

    /** Gives whether the hypothesis has now said all that it has to say. */
    private boolean draw(Theorem hypothesis) {
        Term statement = hypothesis.statement().orElseThrow();
        try {
            if (statement.is(Operation.JUDGE)) {
                equateResults((Node) statement);
            }
            Theorem consequence = values.decision().consequence(hypothesis);
            values = values.drawing(consequence);
            return true;
        } catch (NoValue none) {
            if (none.reason() == NoValue.Reason.UNDECIDED
                    && !isOfArbitraryPhrase(hypothesis, values.kernel().language())) {
                undecided.put(hypothesis, none.term());
            }
            return false;
        }
    }

    private void equateResults(Node judgment) {
        List<Theorem> found = values.quietly(judgment)
                .map(it -> values.search().someResults((Node) it))
                .orElse(List.of());
        for (int i = 1; i < found.size(); i++) {
            values = Determinism.sameResult(values.kernel(), found.get(0), found.get(i))
                    .map(values::drawing)
                    .orElse(values);
        }
    }
}
