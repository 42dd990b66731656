package org.small.lang.logic.kernel;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.small.lang.model.language.Language;
import org.small.lang.model.language.Rule;
import org.small.lang.model.term.BuiltIn;
import org.small.lang.model.term.Node;
import org.small.lang.model.term.Operation;
import org.small.lang.model.term.Term;
import org.small.lang.model.term.Variable;

/** Makes the theorems of one language under one set of assumptions. Not for sharing between threads. */
public final class Kernel {
    private static final int UNFINISHED = Term.VARIABLE | Term.HOLE | Term.CHOICE | Term.SHORTHAND;

    private final Language language;
    private final List<Node> assumptions;
    private final Evaluator evaluator;
    private final List<Theorem> assumedJudgments = new ArrayList<>();

    private Kernel(Language language, List<Node> assumptions, Evaluator evaluator) {
        this.language = language;
        this.assumptions = List.copyOf(assumptions);
        this.evaluator = evaluator;
    }

    public static Kernel of(Language language) {
        return new Kernel(language, List.of(), new Assumptions(language, List.of()).evaluator());
    }

    /**
     * A kernel that also assumes these formulas and judgments. Nothing, if they are found to contradict each
     * other, or if one of them is unfinished.
     */
    public Optional<Kernel> assuming(List<Node> added) {
        List<Node> all = new ArrayList<>(assumptions);
        all.addAll(added);
        if (all.stream().anyMatch(assumption -> assumption.has(UNFINISHED))) {
            return Optional.empty();
        }
        Assumptions read = new Assumptions(
                language, all.stream().filter(it -> !it.is(Operation.JUDGE)).toList());
        if (read.areContradictory()) {
            return Optional.empty();
        }
        Kernel kernel = new Kernel(language, all, read.evaluator());
        all.stream()
                .filter(it -> it.is(Operation.JUDGE))
                .flatMap(it -> kernel.finished(it).stream())
                .forEach(
                        it -> kernel.assumedJudgments.add(new Theorem(kernel, (Node) it, Optional.empty(), List.of())));
        return Optional.of(kernel);
    }

    public Language language() {
        return language;
    }

    public List<Node> assumptions() {
        return assumptions;
    }

    public Evaluator evaluator() {
        return evaluator;
    }

    public List<Theorem> assumedJudgments() {
        return Collections.unmodifiableList(assumedJudgments);
    }

    /**
     * Checks one step: with these values for its variables, the rule's side conditions hold, and it has these
     * premises, in its own order, and this conclusion.
     */
    public Optional<Inference> infer(Rule rule, Bindings proposed, List<Node> premises, Node conclusion) {
        if (language.rules(conclusion.form()).stream().noneMatch(rule::equals)) {
            return Optional.empty();
        }
        Bindings bindings = Bindings.NONE;
        for (Map.Entry<Variable, Term> binding : proposed.asMap().entrySet()) {
            Optional<Term> value = finished(binding.getValue());
            if (value.isEmpty() || !evaluator.isIn(value.get(), binding.getKey().sort())) {
                return Optional.empty();
            }
            bindings = bindings.with(binding.getKey(), value.get());
        }
        Iterator<Node> given = premises.iterator();
        for (Node premise : rule.premises()) {
            boolean judgment = premise.is(Operation.JUDGE);
            if ((judgment && !given.hasNext())
                    || !isInstance(premise, bindings, judgment ? given.next() : BuiltIn.TRUE)) {
                return Optional.empty();
            }
        }
        return !given.hasNext() && isInstance(rule.conclusion(), bindings, conclusion)
                ? Optional.of(new Inference(this, rule, bindings, premises, conclusion))
                : Optional.empty();
    }

    /** The step's conclusion as a theorem, given a theorem for each of its premises, in order. */
    public Optional<Theorem> conclude(Inference step, List<Theorem> premises) {
        boolean valid = step.kernel() == this
                && premises.size() == step.premises().size()
                && IntStream.range(0, premises.size())
                        .allMatch(i -> proves(premises.get(i), step.premises().get(i)));
        return valid
                ? Optional.of(new Theorem(this, step.conclusion(), Optional.of(step), premises))
                : Optional.empty();
    }

    public boolean proves(Theorem theorem, Node judgment) {
        return theorem.kernel() == this && isInstance(theorem.judgment(), Bindings.NONE, judgment);
    }

    /** Whether the formula holds whatever the arbitrary values are. */
    public boolean isTrue(Term formula) {
        return finished(formula).filter(BuiltIn.TRUE::equals).isPresent();
    }

    private boolean isInstance(Term pattern, Bindings bindings, Term term) {
        try {
            return bindings.covers(pattern)
                    && finished(term)
                            .filter(it -> evaluator
                                    .equal(evaluator.value(pattern, bindings), it)
                                    .equals(BuiltIn.TRUE))
                            .isPresent();
        } catch (NoValue none) {
            return false;
        }
    }

    private Optional<Term> finished(Term term) {
        try {
            return term.has(UNFINISHED) ? Optional.empty() : Optional.of(evaluator.value(term));
        } catch (NoValue none) {
            return Optional.empty();
        }
    }
}
