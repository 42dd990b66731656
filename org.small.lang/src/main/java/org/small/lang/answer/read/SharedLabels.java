package org.small.lang.answer.read;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.xtext.EcoreUtil2;
import org.small.lang.answer.dsl.outline.Citation;
import org.small.lang.answer.dsl.outline.Derivation;
import org.small.lang.answer.dsl.outline.OutlinePackage;
import org.small.lang.model.language.RuleNames;
import org.small.lang.notation.source.Document;

/** In a proof by cases, a labelled derivation is checked in each case that cites it, wherever it stands. */
public final class SharedLabels {
    private final Document document;
    private final List<Section> sections;
    private final Set<Derivation> cited = new HashSet<>();
    private final Map<Section, Set<Derivation>> checked = new HashMap<>();

    public SharedLabels(Section exercise, Document document) {
        this.document = document;
        this.sections =
                Stream.concat(Stream.of(exercise), exercise.cases().stream()).toList();
        if (sections.size() > 1) {
            sections.forEach(home ->
                    home.ownDerivations().forEach(it -> targets(it, home).forEach(cited::add)));
        }
        sections.forEach(home -> checked.put(home, new HashSet<>()));
        sections.forEach(home -> home.ownDerivations().stream()
                .filter(it -> home.equals(exercise) || !cited.contains(it))
                .forEach(it -> add(it, home)));
        // What only a circle cites is still checked.
        Set<Derivation> reached = checked.values().stream().flatMap(Set::stream).collect(Collectors.toSet());
        sections.forEach(home -> home.ownDerivations().stream()
                .filter(it -> !reached.contains(it))
                .forEach(it -> add(it, home)));
    }

    /**
     * The derivations to check under the assumptions of the exercise or of one of its cases, in the order of the file.
     */
    public List<Derivation> of(Section section) {
        return sections.stream()
                .flatMap(it -> it.ownDerivations().stream())
                .filter(checked.get(section)::contains)
                .toList();
    }

    private void add(Derivation derivation, Section section) {
        if (checked.get(section).add(derivation) && sections.size() > 1) {
            targets(derivation, section).forEach(it -> add(it, section));
        }
    }

    private Stream<Derivation> targets(Derivation citing, Section home) {
        return EcoreUtil2.getAllContentsOfType(citing, Citation.class).stream()
                .flatMap(citation -> document.snippet(citation, OutlinePackage.Literals.CITATION__TARGET).stream())
                .flatMap(name -> Stream.concat(Stream.of(home), sections.stream())
                        .flatMap(it -> it.ownDerivations().stream())
                        .filter(it -> document.snippet(it, OutlinePackage.Literals.DERIVATION__NAME)
                                .filter(label -> RuleNames.key(label.text()).equals(RuleNames.key(name.text())))
                                .isPresent())
                        .limit(1));
    }
}
