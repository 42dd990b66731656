package org.small.lang.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.small.lang.deriv.outline.Assume;
import org.small.lang.deriv.outline.DerivFile;
import org.small.lang.deriv.outline.Derivation;
import org.small.lang.deriv.outline.Entry;
import org.small.lang.deriv.outline.Exercise;
import org.small.lang.deriv.outline.Let;
import org.small.lang.deriv.outline.OutlinePackage;
import org.small.lang.deriv.outline.Use;
import org.small.lang.source.Document;
import org.small.lang.source.Snippet;
import org.small.lang.text.Span;

/** The entries that share labels and names: those of one exercise, or those before the first. */
public final class Section {
    private final Optional<Snippet> name;
    private final Optional<Section> preamble;
    private final List<Let> lets = new ArrayList<>();
    private final List<Assume> assumptions = new ArrayList<>();
    private final List<Derivation> derivations = new ArrayList<>();
    private Optional<Snippet> language;
    private Span span;

    private Section(Optional<Snippet> name, Span span, Optional<Section> preamble, Optional<Snippet> language) {
        this.name = name;
        this.span = span;
        this.preamble = preamble;
        this.language = language;
    }

    /** A `use` line holds until the next one. The names and assumptions before the first exercise hold in all. */
    public static List<Section> of(DerivFile file, Document document) {
        Section preamble = new Section(Optional.empty(), new Span(0, 0), Optional.empty(), Optional.empty());
        List<Section> sections = new ArrayList<>(List.of(preamble));
        file.getEntries().forEach(entry -> add(entry, sections, document));
        for (Exercise exercise : file.getExercises()) {
            int start = document.snippet(exercise).span().start();
            Snippet name = document.snippet(exercise, OutlinePackage.Literals.EXERCISE__NAME)
                    .orElse(new Snippet(document, new Span(start, start)));
            sections.add(new Section(
                    Optional.of(name),
                    new Span(start, name.span().end()),
                    Optional.of(preamble),
                    sections.get(sections.size() - 1).language));
            exercise.getEntries().forEach(entry -> add(entry, sections, document));
        }
        return sections;
    }

    private static void add(Entry entry, List<Section> sections, Document document) {
        Section section = sections.get(sections.size() - 1);
        Span span = document.snippet(entry).span();
        if (entry instanceof Use use) {
            if (section.language.isPresent() && !section.derivations.isEmpty()) {
                section = new Section(Optional.empty(), span, Optional.empty(), Optional.empty());
                sections.add(section);
            }
            section.language = document.snippet(use, OutlinePackage.Literals.USE__LANGUAGE);
        } else if (entry instanceof Let let) {
            section.lets.add(let);
        } else if (entry instanceof Assume assume) {
            section.assumptions.add(assume);
        } else {
            section.derivations.add((Derivation) entry);
        }
        section.span = section.span.through(span);
    }

    /** The exercise's number, which is empty if its heading has none. */
    public Optional<Snippet> name() {
        return name;
    }

    public Span span() {
        return span;
    }

    public Optional<Snippet> language() {
        return language;
    }

    public List<Derivation> derivations() {
        return derivations;
    }

    public boolean isEmpty() {
        return lets.isEmpty() && assumptions.isEmpty() && derivations.isEmpty();
    }

    List<Let> ownLets() {
        return lets;
    }

    List<Let> inheritedLets() {
        return preamble.map(Section::ownLets).orElse(List.of());
    }

    List<Assume> assumptions() {
        return Stream.concat(preamble.stream().flatMap(it -> it.assumptions.stream()), assumptions.stream())
                .toList();
    }
}
