package org.small.lang.logic.kernel;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.small.lang.model.language.Judgment;
import org.small.lang.model.language.Language;
import org.small.lang.model.term.BuiltIn;
import org.small.lang.model.term.Node;
import org.small.lang.model.term.Operation;
import org.small.lang.model.term.Shape;
import org.small.lang.model.term.Sort;
import org.small.lang.model.term.Term;
import org.small.lang.model.term.Terms;
import org.small.lang.model.term.Unknown;

/** The rules of proof by cases: three splits that always hold, and the rules that discharge the cases' conditions. */
public final class Cases {
    private final Kernel kernel;
    private final Language language;

    public Cases(Kernel kernel) {
        this.kernel = kernel;
        this.language = kernel.language();
    }

    /** A formula that has a value is true or false. */
    public Optional<Theorem> trueOrFalse(Term formula) {
        return kernel.finished(formula)
                .filter(value -> kernel.evaluator().isIn(value, Sort.BOOL))
                .map(value -> either(formula, Node.of(BuiltIn.NOT, formula), List.of()));
    }

    /** A question has some result, or is stuck. Takes the judgment with a new name for each output. */
    public Optional<Theorem> endsOrIsStuck(Node ended) {
        if (!ended.is(Operation.JUDGE)) {
            return Optional.empty();
        }
        Judgment judgment = language.judgment(ended);
        List<Sort> sorts =
                judgment.outputs().stream().map(ended.form()::parameter).toList();
        return judgment.stuckClaim(ended)
                .filter(stuck ->
                        kernel.finished(stuck).isPresent() && areNames(judgment.outputsOf(ended), sorts, stuck))
                .map(stuck -> either(ended, stuck, judgment.outputsOf(ended)));
    }

    /** A stack has a top frame and a rest, or is empty. Takes new names for those two. */
    public Optional<Theorem> pushedOrEmpty(Unknown stack, Unknown top, Unknown rest) {
        List<Term> parts = List.of(top, rest);
        return language.signature()
                .shape(stack.sort())
                .filter(shape -> shape instanceof Shape.StackOf frames
                        && areNames(parts, List.of(frames.frame(), stack.sort()), stack))
                .map(shape -> either(
                        Node.of(BuiltIn.EQUAL, stack, Node.of(BuiltIn.PUSH, top, rest)),
                        Node.of(BuiltIn.EQUAL, stack, BuiltIn.EMPTY_STACK),
                        parts));
    }

    /** Whether they are different names, for any members of these sorts, that the subject does not have. */
    private static boolean areNames(List<Term> names, List<Sort> sorts, Term subject) {
        Set<Term> taken = Terms.unknowns(List.of(subject));
        return IntStream.range(0, names.size())
                .allMatch(i ->
                        names.get(i) instanceof Unknown name && name.sort().equals(sorts.get(i)) && taken.add(name));
    }

    private Theorem either(Term one, Term other, List<Term> own) {
        return kernel.theorem(new Proposition.OneOf(List.of(List.of(one), List.of(other)), Set.copyOf(own)));
    }

    /**
     * What holds in each case holds without their conditions. Takes the theorem that the cases cover everything, and
     * for each case a theorem of the goal, or of absurdity, that assumes no more than its conditions. A
     * difference cannot be shown so: it needs values, and an absurd case has none.
     */
    public Optional<Theorem> discharge(Theorem cover, Proposition goal, List<Theorem> proofs) {
        return cases(cover)
                .filter(all -> !(goal instanceof Proposition.Different)
                        && Collections.disjoint(all.own(), goal.names())
                        && all.cases().size() == proofs.size()
                        && IntStream.range(0, proofs.size())
                                .allMatch(i ->
                                        shows(proofs.get(i), goal, all.cases().get(i))))
                .map(all -> kernel.theorem(goal));
    }

    /** The goal as a theorem of this context, from one of it or of absurdity that assumes no more. */
    public Optional<Theorem> conclude(Proposition goal, Theorem proof) {
        return discharge(kernel.theorem(new Proposition.OneOf(List.of(List.of()), Set.of())), goal, List.of(proof));
    }

    /** The cases without the one at this position, given the theorem that it is absurd. */
    public Optional<Theorem> ruleOut(Theorem cover, int position, Theorem absurdity) {
        return cases(cover)
                .filter(all -> shows(absurdity, Proposition.ABSURD, all.cases().get(position)))
                .map(all -> {
                    List<List<Term>> rest = new ArrayList<>(all.cases());
                    rest.remove(position);
                    return kernel.theorem(new Proposition.OneOf(rest, all.own()));
                });
    }

    /** A case's own name could be anything, so nothing else may be known of it. */
    private Optional<Proposition.OneOf> cases(Theorem cover) {
        return cover.proposition() instanceof Proposition.OneOf all && kernel.has(cover) && kernel.isNew(all.own())
                ? Optional.of(all)
                : Optional.empty();
    }

    private boolean shows(Theorem theorem, Proposition goal, List<Term> conditions) {
        return (theorem.proposition().equals(goal) || theorem.proposition().equals(Proposition.ABSURD))
                && kernel.context().grants(theorem, conditions);
    }
}
