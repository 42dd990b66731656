package org.small.lang.answer.step;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.small.lang.model.text.Span;
import org.small.lang.notation.source.Snippet;

/** A step, or a chain of steps, with its label if it has one. */
public final class Derivation {
    private final Optional<Snippet> label;
    private final Span span;
    private final List<Step> steps = new ArrayList<>();
    /** The steps whose left side is the right side of the step before. */
    private final Set<Step> chained = new HashSet<>();

    public Derivation(Optional<Snippet> label, Span span) {
        this.label = label;
        this.span = span;
    }

    public Optional<Snippet> label() {
        return label;
    }

    public Span span() {
        return span;
    }

    public List<Step> steps() {
        return Collections.unmodifiableList(steps);
    }

    public void add(Step step, boolean continuesChain) {
        steps.add(step);
        if (continuesChain) {
            chained.add(step);
        }
    }

    public boolean continuesChain(Step step) {
        return chained.contains(step);
    }
}
