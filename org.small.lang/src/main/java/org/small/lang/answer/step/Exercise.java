package org.small.lang.answer.step;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.small.lang.logic.kernel.Kernel;
import org.small.lang.logic.reason.Values;
import org.small.lang.logic.search.Search;
import org.small.lang.model.text.Span;
import org.small.lang.notation.source.Snippet;
import org.small.lang.rules.load.LoadedLanguage;

/**
 * The derivations under one heading, those before the first heading, or those of one case of a proof.
 *
 * @param derivations in the order of the file
 * @param condition what follows `case`, if it is one
 * @param values with the exercise's assumptions
 * @param proved whether the kernel made a theorem of every derivation
 */
public record Exercise(
        Optional<String> name,
        Optional<Snippet> condition,
        Span span,
        LoadedLanguage language,
        Values values,
        Namespace names,
        List<Derivation> derivations,
        boolean proved) {

    public Kernel kernel() {
        return values.kernel();
    }

    public Search search() {
        return values.search();
    }

    /** Every step, in the order of the file. */
    public List<Step> steps() {
        List<Step> steps = new ArrayList<>();
        derivations.forEach(derivation -> derivation.steps().forEach(step -> step.forEach(steps::add)));
        return steps;
    }

    public Stream<Premise.Cited> citations() {
        return steps().stream().flatMap(Step::citations);
    }

    /** The derivations that no other cites. */
    public List<Derivation> roots() {
        Set<Derivation> cited =
                citations().flatMap(citation -> citation.target().stream()).collect(Collectors.toSet());
        return derivations.stream()
                .filter(derivation -> !cited.contains(derivation))
                .toList();
    }
}
