package org.small.lang.grading.mark;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.small.lang.answer.step.Derivation;
import org.small.lang.answer.step.Premise;
import org.small.lang.notation.source.Snippet;

/** Finds the rest of an answer that is written in several places. Names and labels may clash, so it is not joined. */
final class SplitAnswers {
    private SplitAnswers() {}

    /** A part that may complete the answer. Takes the submission's other parts, checked for the same exercise. */
    static Optional<Part> rest(Response response, Supplier<List<CheckedPart>> elsewhere) {
        List<CheckedPart> own =
                response.parts().stream().filter(it -> !it.part().isUnfilled()).toList();
        if (own.isEmpty()) {
            return Optional.empty();
        }
        String first = own.get(0).part().gist();
        return own.stream()
                .filter(it -> !it.part().gist().equals(first) || hasSeveralProofs(it))
                .findFirst()
                .or(() -> withPremise(own.get(0), elsewhere))
                .map(CheckedPart::part);
    }

    private static boolean hasSeveralProofs(CheckedPart checked) {
        return checked.report().proofs().stream()
                        .filter(proof -> !proof.cases().isEmpty())
                        .count()
                > 1;
    }

    /** A part with a derivation that nothing there cites, of a premise that the answer leaves underived. */
    private static Optional<CheckedPart> withPremise(CheckedPart answer, Supplier<List<CheckedPart>> elsewhere) {
        List<Premise> open = answer.report().exercises().stream()
                .flatMap(exercise -> exercise.steps().stream())
                .flatMap(step -> step.premises().stream())
                .filter(it -> it instanceof Premise.Bare
                        || (it instanceof Premise.Cited cited && cited.target().isEmpty()))
                .toList();
        if (open.isEmpty()) {
            return Optional.empty();
        }
        Predicate<Derivation> isWanted = root -> open.stream().anyMatch(premise -> derives(root, premise));
        return elsewhere.get().stream()
                .filter(other -> roots(other).anyMatch(isWanted))
                .findFirst();
    }

    private static Stream<Derivation> roots(CheckedPart checked) {
        return checked.report().exercises().stream().flatMap(exercise -> exercise.roots().stream());
    }

    /** The claim may use names that are not defined where it stands, so the label is enough. */
    private static boolean derives(Derivation root, Premise premise) {
        boolean labelled = premise instanceof Premise.Cited cited
                && root.label()
                        .map(Snippet::text)
                        .equals(Optional.of(cited.label().text()));
        boolean claimed = premise.claim().node().isPresent()
                && root.steps().stream()
                        .anyMatch(step ->
                                step.claim().term().equals(premise.claim().term()));
        return labelled || claimed;
    }
}
