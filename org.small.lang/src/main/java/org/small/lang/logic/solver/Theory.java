package org.small.lang.logic.solver;

import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.small.lang.model.limit.Work;
import org.small.lang.model.term.BuiltIn;
import org.small.lang.model.term.Kinds;
import org.small.lang.model.term.Node;
import org.small.lang.model.term.Num;
import org.small.lang.model.term.Operation;
import org.small.lang.model.term.Sort;
import org.small.lang.model.term.Term;
import org.small.lang.model.term.Terms;
import org.small.lang.model.term.Unknown;

/** What is assumed about numbers. It keeps the solver from being loaded where bounds say all there is to say. */
public final class Theory {
    private final List<Term> facts;
    private final Function<Term, BitSet> kinds;
    private final Work work;
    private final boolean onlyBounds;
    private final Map<Term, Term> decided = new HashMap<>();

    /** Takes worked-out formulas that are true, and the {@link Kinds} that each term may have. */
    public Theory(Collection<Term> formulas, Function<Term, BitSet> kinds, Work work) {
        this.work = work;
        this.kinds = kinds;
        this.facts = formulas.stream().filter(this::isUnderstood).toList();
        this.onlyBounds = facts.stream().allMatch(Theory::isBound);
    }

    /** Values that make one formula true, whatever is assumed elsewhere. */
    public static NumberSolver.Solution solution(Term formula, Function<Term, BitSet> kinds, Work work) {
        return new SmtInterpolSolver(work).solve(List.of(formula), kinds);
    }

    /** The formula's truth value if the facts settle it. Any other term comes back as it is. */
    public Term decide(Term term) {
        if (!isUnderstood(term) || (onlyBounds && isSum(term))) {
            return term;
        }
        return decided.computeIfAbsent(
                term,
                formula -> excludes(Node.of(BuiltIn.NOT, formula))
                        ? BuiltIn.TRUE
                        : excludes(formula) ? BuiltIn.FALSE : formula);
    }

    public boolean isContradictory() {
        return !onlyBounds && facts.size() > 1 && excludes(BuiltIn.TRUE);
    }

    /** A value for this number that the linear facts allow. */
    public Optional<Term> suggest(Term number) {
        return !facts.isEmpty() && solve(BuiltIn.TRUE) instanceof NumberSolver.Possible possible
                ? Optional.ofNullable(possible.values().get(number)).map(Num::new)
                : Optional.empty();
    }

    private boolean excludes(Term formula) {
        return solve(formula) instanceof NumberSolver.Impossible;
    }

    private NumberSolver.Solution solve(Term formula) {
        return new SmtInterpolSolver(work)
                .solve(Stream.concat(facts.stream(), Stream.of(formula)).toList(), kinds);
    }

    private boolean isUnderstood(Term term) {
        return term instanceof Node node
                && !node.has(Term.HOLE | Term.VARIABLE)
                && switch (node.form().operation()) {
                    case AND, OR, LESS, AT_MOST, GREATER, AT_LEAST -> true;
                    case NOT -> isUnderstood(node.argument(0));
                    case EQUAL ->
                        node.arguments().stream()
                                .allMatch(side -> kinds.apply(side).stream()
                                        .allMatch(kind ->
                                                kind <= Kinds.NEGATIVE || kind == Kinds.TRUE || kind == Kinds.FALSE));
                    default -> false;
                };
    }

    /** Whether it compares one arbitrary number with a known one. */
    private static boolean isBound(Term fact) {
        Node comparison = (Node) (fact.is(Operation.NOT) ? ((Node) fact).argument(0) : fact);
        return comparison.form().parameter(0).equals(Sort.INT)
                && comparison.arguments().stream().allMatch(side -> side instanceof Num || isAtom(side))
                && comparison.arguments().stream().anyMatch(Num.class::isInstance);
    }

    /** Whether it compares sums, which is all that bounds can do. */
    private static boolean isSum(Term formula) {
        return !formula.is(Operation.AND)
                && !formula.is(Operation.OR)
                && Terms.parts(formula).stream()
                        .allMatch(side -> Terms.find(
                                        side,
                                        Term.COMPUTATION,
                                        part -> !part.is(Operation.ADD) && !part.is(Operation.SUBTRACT))
                                .stream()
                                .allMatch(Theory::isAtom));
    }

    private static boolean isAtom(Term term) {
        return term instanceof Unknown || term.is(Operation.LOOKUP);
    }
}
