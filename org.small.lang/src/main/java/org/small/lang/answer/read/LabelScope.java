package org.small.lang.answer.read;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.small.lang.answer.written.Block;
import org.small.lang.answer.written.Section;
import org.small.lang.model.language.Language;
import org.small.lang.model.text.Span;
import org.small.lang.notation.source.Document;
import org.small.lang.notation.source.Snippet;

/** The labels that a derivation may cite, for those who link names and do not check them. */
public final class LabelScope {
    private final Labels labels;

    private LabelScope(Labels labels) {
        this.labels = labels;
    }

    /**
     * The scope of each derivation of an exercise, by its place. One that several cases cite has that of the first.
     * Call it on a deep stack.
     */
    public static Map<Span, LabelScope> of(Section exercise, Language language, Document document) {
        SharedLabels shared = new SharedLabels(exercise);
        List<Section> parts = new ArrayList<>(List.of(exercise));
        parts.addAll(exercise.cases());
        Map<Span, LabelScope> scopes = new HashMap<>();
        for (Section part : parts) {
            List<Block.Derivation> derivations = shared.of(part);
            LabelScope scope = new LabelScope(new Labels(derivations, language, new Findings(document)));
            derivations.forEach(derivation -> scopes.putIfAbsent(derivation.span(), scope));
        }
        return scopes;
    }

    public Stream<String> names() {
        return labels.citersFirst().stream()
                .flatMap(it -> it.label().stream())
                .sorted(Comparator.comparing(it -> it.span().start()))
                .map(Snippet::text);
    }

    /** The label that a name cites, where it heads its derivation. */
    public Optional<Snippet> placeOf(String name) {
        return labels.target(name).flatMap(Block.Derivation::label);
    }
}
