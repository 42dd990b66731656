package org.small.lang.logic.reason;

import com.google.common.base.Suppliers;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.small.lang.model.language.Judgment;
import org.small.lang.model.language.Language;
import org.small.lang.model.term.Node;
import org.small.lang.model.term.Operation;
import org.small.lang.model.term.Term;
import org.small.lang.model.term.Terms;

/**
 * Finds the conditions that take for granted what is to be derived. A condition may say what an arbitrary phrase does,
 * and what an expression is worth; not what a side, or a command made of others, does.
 */
public final class Shortcuts {
    private final Thesis.Equivalence thesis;
    private final Language language;

    /** The phrases, such as loops, that Small has to split on too. */
    private final Supplier<Set<Term>> unsettled;

    public Shortcuts(Thesis.Equivalence thesis, Values given) {
        this.thesis = thesis;
        this.language = given.kernel().language();
        this.unsettled = Suppliers.memoize(() -> CasePlan.situations(thesis, given, thesis.sides()).stream()
                .flatMap(situation -> questions(situation.conditions()))
                .map(language::phrase)
                .collect(Collectors.toSet()));
    }

    /** Whether conditions that a student chose freely say what a side does. */
    public boolean restates(List<Term> conditions) {
        return questions(conditions).anyMatch(it -> isDerivable(it) || isSide(it));
    }

    /** Whether the conditions of a case say what the rules could derive. */
    public boolean skipsWork(List<Term> conditions) {
        List<Node> derivable = questions(conditions).filter(this::isDerivable).toList();
        return derivable.stream().anyMatch(it -> !unsettled.get().contains(language.phrase(it)))
                || derivable.containsAll(thesis.questions());
    }

    private Stream<Node> questions(List<Term> conditions) {
        return conditions.stream()
                .flatMap(it -> Judgment.isClaim(it)
                        ? Stream.of(it)
                        : Terms.find(it, Term.SHORTHAND, part -> part.is(Operation.SHORTHAND)).stream())
                .map(Node.class::cast)
                .map(language::question);
    }

    private boolean isSide(Node asked) {
        return thesis.questions().stream().anyMatch(side -> holds(language.phrase(asked), language.phrase(side)));
    }

    private boolean isDerivable(Node asked) {
        return !language.hasArbitraryPhrase(asked)
                && (language.judgment(asked).shorthand().isEmpty() || isSide(asked));
    }

    private static boolean holds(Term whole, Term part) {
        return whole.equals(part) || Terms.parts(whole).stream().anyMatch(it -> holds(it, part));
    }
}
