package org.small.lang.ide;

import org.small.lang.model.text.Span;

/** A figure for a fixed-width font, and a sentence about it. Either may be empty. */
public record Hover(Span span, String figure, String prose) {}
