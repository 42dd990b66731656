package org.small.lang.answer.layout;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import org.small.lang.answer.written.Block;
import org.small.lang.answer.written.Part;
import org.small.lang.model.text.Span;
import org.small.lang.notation.source.Snippet;

/** Reads a derivation that is written as running text, with its label. It takes any text. */
record RunningTextReader(List<JustificationReader> forms) implements BlockReader {

    @Override
    public Optional<Read> read(Lines lines, int start, List<Block> above) {
        Optional<Matcher> label = lines.label(start);
        int at = label.map(it -> afterCaption(lines, it.end())).orElse(start);
        boolean empty = label.isPresent()
                && (at == lines.length()
                        || lines.startsSection(at)
                        || lines.label(at).isPresent());
        RunningText text = new RunningText(lines, forms, null, at, empty ? at : lines.length());
        List<Part> parts = text.parts();
        Optional<Snippet> name = label.map(lines::name);
        Span last = parts.isEmpty()
                ? name.orElseThrow().span()
                : parts.get(parts.size() - 1).span();
        Block derivation =
                new Block.Derivation(name, parts, lines.span(start, start).through(last));
        return Optional.of(new Read(List.of(derivation), text.end()));
    }

    /** Words may follow a label on its line, as in "(d1): the second premise". */
    private static int afterCaption(Lines lines, int labelEnd) {
        int next = lines.skipSpace(labelEnd);
        return next >= lines.end(labelEnd)
                ? next
                : Passage.at(lines, next)
                        .filter(it -> it.hasWords() && it.isAllProse())
                        .map(it -> lines.skipSpace(it.rest()))
                        .orElse(next);
    }
}
