package org.small.lang.answer.slip;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.small.lang.answer.written.Block;
import org.small.lang.answer.written.Section;
import org.small.lang.answer.written.WrittenAnswer;
import org.small.lang.model.text.Edit;
import org.small.lang.model.text.Source;
import org.small.lang.model.text.Span;

/**
 * The part of a file that is checked again for a repair: one exercise, with what it inherits from the top of the file.
 *
 * @param cuts the stretches that are left out, in the order of the text
 */
record Excerpt(Source source, List<Span> cuts) {

    static Excerpt whole(Source source) {
        return new Excerpt(source, List.of());
    }

    static Excerpt of(Section section, WrittenAnswer file) {
        Source source = file.document().source();
        Section top = file.sections().get(0);
        int start = section.span().start();
        int topEnd = file.sections().size() > 1
                ? Math.min(start, file.sections().get(1).span().start())
                : start;
        // A second `use` line starts afresh, and inherits nothing.
        int inheritedEnd = section.name().isEmpty() && start > top.span().end() ? 0 : topEnd;
        List<Span> cuts = new ArrayList<>();
        if (top.proofs().isEmpty()) {
            top.ownDerivations().stream()
                    .map(Block::span)
                    .filter(it -> it.end() <= inheritedEnd)
                    .forEach(cuts::add);
        }
        cuts.add(new Span(/* start= */ inheritedEnd, /* end= */ start));
        file.blocks().stream()
                .map(Block::span)
                .filter(it -> it.start() >= section.span().end())
                .findFirst()
                .ifPresent(next -> cuts.add(new Span(next.start(), source.text().length())));
        return new Excerpt(source, merged(cuts));
    }

    /** Trees that are drawn side by side share their lines. */
    private static List<Span> merged(List<Span> cuts) {
        List<Span> merged = new ArrayList<>();
        for (Span cut : cuts.stream()
                .filter(it -> it.length() > 0)
                .sorted(Comparator.comparing(Span::start))
                .toList()) {
            int last = merged.size() - 1;
            if (last >= 0 && merged.get(last).touches(cut)) {
                merged.set(last, merged.get(last).through(cut));
            } else {
                merged.add(cut);
            }
        }
        return merged;
    }

    boolean holds(Span span) {
        return cuts.stream().noneMatch(cut -> cut.start() <= span.start() && span.start() < cut.end());
    }

    int length() {
        return source.text().length() - cuts.stream().mapToInt(Span::length).sum();
    }

    /** The stretches that are kept. */
    List<Span> pieces() {
        List<Span> pieces = new ArrayList<>();
        int start = 0;
        for (Span cut : cuts) {
            pieces.add(new Span(start, cut.start()));
            start = cut.end();
        }
        pieces.add(new Span(start, source.text().length()));
        return pieces;
    }

    /** The edits that make this excerpt of the file, with those repairs that fall into it. */
    List<Edit> with(List<Edit> repairs) {
        Stream<Edit> kept = repairs.stream().filter(it -> holds(it.span()));
        return Stream.concat(kept, cuts.stream().map(cut -> new Edit(cut, ""))).toList();
    }
}
