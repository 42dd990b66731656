package org.small.lang.model.text;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Text to put in the place of a span. */
public record Edit(Span span, String text) {

    public String applyTo(String source) {
        return apply(List.of(this), source);
    }

    /** With the line ends that the source has. */
    public Edit withLineEnds(Source source) {
        return new Edit(span, text.replaceAll("\\r\\n?|\\n", source.lineEnd()));
    }

    /** The one edit that makes the new text of the old, as short as it can be while it covers a span of the old. */
    public static Edit between(String old, String changed, Optional<Span> covered) {
        int shorter = Math.min(old.length(), changed.length());
        int start = 0;
        while (start < covered.map(Span::start).orElse(shorter)
                && start < shorter
                && old.charAt(start) == changed.charAt(start)) {
            start++;
        }
        start -= splits(old, start) || splits(changed, start) ? 1 : 0;
        int kept = 0;
        int most =
                Math.min(shorter - start, old.length() - covered.map(Span::end).orElse(0));
        while (kept < most && old.charAt(old.length() - 1 - kept) == changed.charAt(changed.length() - 1 - kept)) {
            kept++;
        }
        kept -= kept > 0 && splits(old, old.length() - kept) ? 1 : 0;
        return new Edit(new Span(start, old.length() - kept), changed.substring(start, changed.length() - kept));
    }

    /** An editor has no position inside 𝓔, or inside a line end of two characters. */
    private static boolean splits(String text, int offset) {
        return offset > 0
                && offset < text.length()
                && (Character.isLowSurrogate(text.charAt(offset)) || text.startsWith("\r\n", offset - 1));
    }

    /** Takes edits that do not overlap. Those at one offset keep their order. */
    public static String apply(List<Edit> edits, String source) {
        StringBuilder edited = new StringBuilder();
        int copied = 0;
        for (Edit edit : edits.stream()
                .sorted(Comparator.comparing(it -> it.span.start()))
                .toList()) {
            edited.append(source, copied, edit.span.start()).append(edit.text);
            copied = edit.span.end();
        }
        return edited.append(source, copied, source.length()).toString();
    }
}
