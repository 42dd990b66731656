package org.small.lang.answer.read;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.small.lang.answer.written.Block;
import org.small.lang.answer.written.Part;
import org.small.lang.answer.written.Section;
import org.small.lang.model.text.Span;

/** In a proof by cases, a labelled derivation is checked in each case that cites it, wherever it stands. */
public final class SharedLabels {

    private final List<Section> sections = new ArrayList<>();

    /** The derivations to check under each section's assumptions, by their places. */
    private final IdentityHashMap<Section, Set<Span>> checked = new IdentityHashMap<>();

    public SharedLabels(Section exercise) {
        sections.add(exercise);
        sections.addAll(exercise.cases());
        Set<Span> cited = new HashSet<>();
        for (Section home : sections) {
            checked.put(home, new HashSet<>());
            home.ownDerivations().forEach(it -> targets(it, home).forEach(target -> cited.add(target.span())));
        }
        addToHome((derivation, home) -> home.condition().isEmpty() || !cited.contains(derivation.span()));
        // What only a circle cites is still checked.
        Set<Span> reached = checked.values().stream().flatMap(Set::stream).collect(Collectors.toSet());
        addToHome((derivation, home) -> !reached.contains(derivation.span()));
    }

    /** Those to check under the assumptions of the exercise or of one of its cases, in the order of the file. */
    List<Block.Derivation> of(Section section) {
        return sections.get(0).derivations().stream()
                .filter(it -> checked.get(section).contains(it.span()))
                .toList();
    }

    private void addToHome(BiPredicate<Block.Derivation, Section> test) {
        for (Section home : sections) {
            home.ownDerivations().stream().filter(it -> test.test(it, home)).forEach(it -> add(it, home));
        }
    }

    private void add(Block.Derivation derivation, Section section) {
        if (checked.get(section).add(derivation.span())) {
            targets(derivation, section).forEach(it -> add(it, section));
        }
    }

    /** A label is looked for in the citing case first. */
    private List<Block.Derivation> targets(Block.Derivation citing, Section home) {
        List<Block.Derivation> targets = new ArrayList<>();
        for (Part part : sections.size() > 1 ? citing.allParts() : List.<Part>of()) {
            if (Labels.citationIn(part).orElse(null) instanceof Part.Citation citation) {
                Optional<String> key = Optional.of(Labels.key(citation.name()));
                Stream.concat(home.ownDerivations().stream(), sections.get(0).derivations().stream())
                        .filter(it -> it.label().map(Labels::key).equals(key))
                        .findFirst()
                        .ifPresent(targets::add);
            }
        }
        return targets;
    }
}
