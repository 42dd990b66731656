package org.small.lang.answer.step;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.small.lang.logic.kernel.Theorem;
import org.small.lang.logic.reason.Thesis;
import org.small.lang.model.term.Node;
import org.small.lang.model.term.Term;
import org.small.lang.model.text.Span;
import org.small.lang.notation.message.Diagnostic;
import org.small.lang.notation.source.Snippet;

/**
 * A `prove` line, with what is written for it.
 *
 * @param line what follows `prove`
 * @param base the derivations outside any case, which serve in all
 * @param findings those about the proof as a whole, and not about a step
 * @param theorem that of the thesis, if what is written proves it
 */
public record Proof(
        Thesis thesis,
        Snippet line,
        Exercise base,
        List<Exercise> cases,
        List<Diagnostic> findings,
        Optional<Theorem> theorem) {

    public boolean proved() {
        return theorem.isPresent();
    }

    public Span span() {
        return line.span();
    }

    /** The cases; or, if there are none, the exercise itself as the only one. */
    public List<Exercise> branches() {
        return cases.isEmpty() ? List.of(base) : cases;
    }

    /** What a branch assumes beyond the exercise. */
    public List<Term> conditions(Exercise branch) {
        List<Term> stated = branch.values().stated();
        return stated.subList(base.values().stated().size(), stated.size());
    }

    /** The step that says how a side ends in a branch; a proved one, if there is one. */
    public Optional<Step> step(Exercise branch, Node side) {
        return Stream.of(branch, base)
                .flatMap(it -> it.steps().stream())
                .filter(step -> step.claim()
                        .node()
                        .filter(claim -> branch.values().asks(claim, side))
                        .isPresent())
                .max(Comparator.comparing(Step::isProved));
    }
}
