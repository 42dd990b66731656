package org.small.lang.answer.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.small.lang.answer.dsl.outline.Assume;
import org.small.lang.answer.dsl.outline.CaseLine;
import org.small.lang.answer.dsl.outline.DerivFile;
import org.small.lang.answer.dsl.outline.Derivation;
import org.small.lang.answer.dsl.outline.Entry;
import org.small.lang.answer.dsl.outline.Exercise;
import org.small.lang.answer.dsl.outline.Let;
import org.small.lang.answer.dsl.outline.OutlinePackage;
import org.small.lang.answer.dsl.outline.Prove;
import org.small.lang.answer.dsl.outline.Use;
import org.small.lang.model.text.Span;
import org.small.lang.notation.source.Document;
import org.small.lang.notation.source.Snippet;

/** The entries that share labels and names: those of one exercise, those before the first, or those of one case. */
public final class Section {
    /** `let name = value`. */
    public record Named(Snippet name, Snippet value) {}

    /** `prove thesis`, and the cases that follow it. */
    public record Claimed(Snippet thesis, List<Section> cases) {}

    private final List<Claimed> proofs = new ArrayList<>();
    private Optional<Snippet> condition = Optional.empty();
    private final Optional<Snippet> name;
    private final Optional<Section> preamble;
    private final List<Named> lets = new ArrayList<>();
    private final List<Snippet> assumptions = new ArrayList<>();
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

    /** The names and assumptions that a sheet gives: those for all exercises, and those of one. */
    static Section ofSheet(List<Named> shared, List<Named> own, List<Snippet> assumptions) {
        Section preamble = new Section(Optional.empty(), new Span(0, 0), Optional.empty(), Optional.empty());
        Section section = new Section(Optional.empty(), new Span(0, 0), Optional.of(preamble), Optional.empty());
        preamble.lets.addAll(shared);
        section.lets.addAll(own);
        section.assumptions.addAll(assumptions);
        return section;
    }

    private static void add(Entry entry, List<Section> sections, Document document) {
        Section section = sections.get(sections.size() - 1);
        Span span = document.snippet(entry).span();
        if (entry instanceof Prove prove) {
            section.proofs.add(new Claimed(document.snippet(prove.getThesis()), new ArrayList<>()));
        } else if (entry instanceof CaseLine line) {
            section.startCase(document.snippet(line.getCondition()), span);
        } else if (entry instanceof Use use) {
            if (section.language.isPresent() && !section.derivations().isEmpty()) {
                section = new Section(Optional.empty(), span, Optional.empty(), Optional.empty());
                sections.add(section);
            }
            section.language = document.snippet(use, OutlinePackage.Literals.USE__LANGUAGE);
        } else {
            section.innermost().hold(entry, document);
        }
        section.span = section.span.through(span);
    }

    /** A `case` with no `prove` before it in its exercise is for a thesis that cannot be read. */
    private void startCase(Snippet formulas, Span line) {
        if (proofs.isEmpty()) {
            proofs.add(new Claimed(new Snippet(formulas.document(), line), new ArrayList<>()));
        }
        Section started = new Section(name, line, Optional.of(this), language);
        started.condition = Optional.of(formulas);
        started.assumptions.add(formulas);
        proofs.get(proofs.size() - 1).cases().add(started);
    }

    private Section innermost() {
        List<Section> open =
                proofs.isEmpty() ? List.of() : proofs.get(proofs.size() - 1).cases();
        return open.isEmpty() ? this : open.get(open.size() - 1);
    }

    private void hold(Entry entry, Document document) {
        if (entry instanceof Let let) {
            lets.add(new Named(
                    document.snippet(let, OutlinePackage.Literals.LET__NAME).orElseThrow(),
                    document.snippet(let.getValue())));
        } else if (entry instanceof Assume assume) {
            assumptions.add(document.snippet(assume.getFormulas()));
        } else {
            derivations.add((Derivation) entry);
        }
        span = span.through(document.snippet(entry).span());
    }

    /**
     * Cuts answers that have no headings apart, where a label comes again and a main derivation goes with it. Each
     * piece has the last value that each name was given before its end.
     */
    public List<Section> whereLabelsRestart(Document document) {
        List<Section> pieces = new ArrayList<>();
        Map<String, Integer> labelled = new HashMap<>();
        int start = 0;
        int lastMain = -1;
        for (int i = 0; i < derivations.size() && proofs.isEmpty(); i++) {
            String label = derivations.get(i).getName();
            if (label == null) {
                lastMain = i;
            } else if (labelled.getOrDefault(label, -1) >= start && lastMain > start) {
                // Main derivations stand before their labelled ones, or else after them.
                int end = derivations.get(start).getName() == null ? lastMain : i;
                pieces.add(piece(start, end, document));
                start = end;
            }
            labelled.put(label, i);
        }
        pieces.add(pieces.isEmpty() ? this : piece(start, derivations.size(), document));
        return pieces;
    }

    private Section piece(int start, int end, Document document) {
        Span extent = document.snippet(derivations.get(start))
                .span()
                .through(document.snippet(derivations.get(end - 1)).span());
        Section piece = new Section(name, extent, preamble, language);
        Map<String, Named> latest = new LinkedHashMap<>();
        lets.forEach(let -> latest.merge(
                let.name().text(),
                let,
                (earlier, later) -> later.name().span().start() < extent.end() ? later : earlier));
        piece.lets.addAll(latest.values());
        piece.assumptions.addAll(assumptions);
        piece.derivations.addAll(derivations.subList(start, end));
        return piece;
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

    /** With those of its cases. */
    public List<Derivation> derivations() {
        return Stream.concat(Stream.of(this), cases().stream())
                .flatMap(it -> it.derivations.stream())
                .toList();
    }

    List<Derivation> ownDerivations() {
        return derivations;
    }

    public List<Claimed> proofs() {
        return proofs;
    }

    public List<Section> cases() {
        return proofs.stream().flatMap(it -> it.cases().stream()).toList();
    }

    /** What follows `case`, if it is one. */
    public Optional<Snippet> condition() {
        return condition;
    }

    /** A sheet's names and assumptions stand nowhere in an answer. */
    boolean isOfSheet() {
        return span.length() == 0;
    }

    public boolean hasWork() {
        return !derivations.isEmpty() || !proofs.isEmpty();
    }

    public boolean isEmpty() {
        return lets.isEmpty() && assumptions.isEmpty() && derivations.isEmpty() && proofs.isEmpty();
    }

    public List<Named> ownLets() {
        return lets;
    }

    List<Named> inheritedLets() {
        return preamble.stream()
                .flatMap(it -> Stream.concat(it.lets.stream(), it.inheritedLets().stream()))
                .toList();
    }

    /** Those of a case come on top of what its exercise assumes. */
    List<Snippet> assumptions() {
        return Stream.concat(
                        preamble.stream().filter(it -> condition.isEmpty()).flatMap(it -> it.assumptions.stream()),
                        assumptions.stream())
                .toList();
    }
}
