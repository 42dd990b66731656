package org.small.lang.answer.step;

import java.util.List;
import java.util.Optional;
import org.small.lang.model.text.Span;
import org.small.lang.notation.source.Snippet;

/** A step, or a chain of steps, with its label if it has one. */
public record Derivation(Optional<Snippet> label, Span span, List<Step> steps) {}
