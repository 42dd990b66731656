package org.small.lang.ui.files;

import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.Region;
import org.small.lang.model.text.Span;

/** Spans in Eclipse's terms, an offset and a length. */
public final class Regions {
    private Regions() {}

    public static int length(Span span) {
        return span.end() - span.start();
    }

    public static IRegion of(Span span) {
        return new Region(span.start(), length(span));
    }

    /** An empty span would get no squiggle, so it takes a neighbouring character of its line, if there is one. */
    public static Span visible(Span span, String text) {
        int at = span.start();
        if (length(span) > 0) {
            return span;
        } else if (at < text.length() && text.charAt(at) >= ' ') {
            return new Span(at, text.offsetByCodePoints(at, 1));
        }
        return at > 0 && text.charAt(at - 1) >= ' ' ? new Span(text.offsetByCodePoints(at, -1), at) : span;
    }
}
