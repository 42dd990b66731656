package org.small.lang.logic.kernel;

import java.util.List;
import java.util.Optional;
import org.small.lang.model.term.Node;
import org.small.lang.model.term.Term;

/** A proposition that follows from a language's rules and some hypotheses. Only this package can make one. */
public final class Theorem {
    private final Context context;
    private final Proposition proposition;
    private final Optional<Inference> lastStep;
    private final List<Theorem> premises;

    Theorem(Context context, Proposition proposition) {
        this.context = context;
        this.proposition = proposition;
        this.lastStep = Optional.empty();
        this.premises = List.of();
    }

    Theorem(Inference lastStep, List<Theorem> premises) {
        this.context = lastStep.context();
        this.proposition = new Proposition.Holds(lastStep.conclusion());
        this.lastStep = Optional.of(lastStep);
        this.premises = List.copyOf(premises);
    }

    Context context() {
        return context;
    }

    /** As they were written. */
    public List<Term> hypotheses() {
        return context.hypotheses();
    }

    public Proposition proposition() {
        return proposition;
    }

    /** The judgment, the claim to be stuck or the formula, if it is a theorem of one. */
    public Optional<Term> statement() {
        return proposition instanceof Proposition.Holds holds ? Optional.of(holds.statement()) : Optional.empty();
    }

    /** Only for the theorem of a judgment, such as a search gives. */
    public Node judgment() {
        return (Node) ((Proposition.Holds) proposition).statement();
    }

    /** Nothing, unless it was concluded by a rule of the language. */
    public Optional<Inference> lastStep() {
        return lastStep;
    }

    public List<Theorem> premises() {
        return premises;
    }
}
