package org.small.lang.logic.kernel;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.small.lang.model.term.Node;
import org.small.lang.model.term.Term;
import org.small.lang.model.term.Terms;
import org.small.lang.model.term.Unknown;

/** The rule that two questions differ: they do for particular values that satisfy the hypotheses. */
public final class Counterexample {
    private Counterexample() {}

    /** Takes values for the arbitrary ones, and a decision that assumes nothing. */
    public static Optional<Theorem> of(
            Kernel kernel, Proposition.Different claim, Map<Term, Term> values, Decision plain) {
        boolean particular = plain.kernel().language().equals(kernel.language())
                && plain.kernel().context().facts().isEmpty()
                && claim.left().form().equals(claim.right().form())
                && values.keySet().containsAll(claim.names())
                && values.entrySet().stream().allMatch(it -> mayBe(it.getKey(), it.getValue(), plain));
        List<Term> facts = kernel.context().facts().stream()
                .map(it -> Terms.substitute(it, values))
                .toList();
        Proposition alike = new Proposition.Equivalent(
                (Node) Terms.substitute(claim.left(), values), (Node) Terms.substitute(claim.right(), values));
        try {
            return particular
                            && plain.holds(new Proposition.OneOf(List.of(facts), Terms.unknowns(facts)))
                            && !plain.holds(alike)
                    ? Optional.of(kernel.theorem(claim))
                    : Optional.empty();
        } catch (NoValue none) {
            return Optional.empty();
        }
    }

    private static boolean mayBe(Term name, Term value, Decision plain) {
        return name instanceof Unknown arbitrary
                && value.isConcrete()
                && plain.kernel().evaluator().isIn(value, arbitrary.sort());
    }
}
