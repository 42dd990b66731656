package org.small.lang.check;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.small.lang.answer.step.Exercise;
import org.small.lang.answer.step.Proof;
import org.small.lang.answer.step.Step;
import org.small.lang.logic.reason.Examples;
import org.small.lang.logic.reason.Hypotheses;
import org.small.lang.logic.reason.Splitter;
import org.small.lang.logic.reason.Thesis;
import org.small.lang.logic.reason.Values;
import org.small.lang.model.term.BuiltIn;
import org.small.lang.model.term.Node;
import org.small.lang.model.term.Term;

/**
 * Derivations of the two sides of an equivalence from one start, which may be more particular than the thesis.
 *
 * @param values what the arbitrary parts of the thesis are here
 * @param steps one for each side that has any
 */
public record Instance(Thesis.Equivalence thesis, Exercise branch, Map<Term, Term> values, List<Step> steps) {
    public static List<Instance> allIn(Proof proof, Thesis.Equivalence thesis) {
        return Stream.concat(Stream.of(proof.base()), proof.cases().stream())
                .flatMap(branch -> branch.roots().stream()
                        .flatMap(root -> root.steps().stream())
                        .flatMap(step -> step.claim().node().stream())
                        .flatMap(claim -> thesis.questions().stream()
                                .flatMap(side -> branch.values().instance(side, claim).stream()))
                        .distinct()
                        .map(values -> new Instance(
                                thesis,
                                branch,
                                values,
                                thesis.with(values).questions().stream()
                                        .flatMap(side -> proof.step(branch, side).stream())
                                        .toList())))
                .toList();
    }

    public boolean hasBothSides() {
        return steps.size() == 2;
    }

    public boolean isProved() {
        return hasBothSides() && steps.stream().allMatch(Step::isProved);
    }

    /** Whether the assumptions allow values here for which the sides agree, or for which they do not. */
    public boolean shows(boolean agreement) {
        return example(agreement).isPresent();
    }

    Optional<Examples.Example> example(boolean agreement) {
        return here().flatMap(it -> Examples.where(thesis, agreement, it));
    }

    /** Whether that is so for all the values that are still arbitrary here. */
    public boolean showsThroughout(boolean agreement) {
        return here().filter(it -> Splitter.always(it, thesis.sides(), where -> thesis.sidesAgree(where) == agreement))
                .isPresent();
    }

    private Optional<Values> here() {
        return Hypotheses.adding(
                branch.values(),
                values.entrySet().stream()
                        .filter(it -> !it.getKey().equals(it.getValue()))
                        .map(it -> Node.of(BuiltIn.EQUAL, it.getKey(), it.getValue()))
                        .toList());
    }
}
