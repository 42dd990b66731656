package org.small.lang.text;

import java.util.Comparator;
import java.util.List;

/** Text to put in the place of a span. */
public record Edit(Span span, String text) {

    public String applyTo(String source) {
        return apply(List.of(this), source);
    }

    /** Takes edits that do not overlap. Those at one offset keep their order. */
    public static String apply(List<Edit> edits, String source) {
        StringBuilder edited = new StringBuilder();
        int copied = 0;
        for (Edit edit : edits.stream().sorted(Comparator.comparing(it -> it.span.start())).toList()) {
            edited.append(source, copied, edit.span.start()).append(edit.text);
            copied = edit.span.end();
        }
        return edited.append(source, copied, source.length()).toString();
    }
}
