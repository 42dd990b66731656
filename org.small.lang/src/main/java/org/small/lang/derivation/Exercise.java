package org.small.lang.derivation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.small.lang.kernel.Kernel;
import org.small.lang.load.LoadedLanguage;
import org.small.lang.search.Search;
import org.small.lang.text.Span;

/**
 * The derivations under one heading, or those before the first heading.
 *
 * @param derivations in the order of the file
 * @param kernel with the exercise's assumptions
 * @param proved whether the kernel made a theorem of every derivation
 */
public record Exercise(
        Optional<String> name,
        Span span,
        LoadedLanguage language,
        Kernel kernel,
        Search search,
        Namespace names,
        List<Derivation> derivations,
        boolean proved) {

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
