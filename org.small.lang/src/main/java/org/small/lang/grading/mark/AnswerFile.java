package org.small.lang.grading.mark;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.small.lang.answer.written.Section;
import org.small.lang.grading.sheet.Question;
import org.small.lang.model.text.Source;
import org.small.lang.model.text.Span;
import org.small.lang.notation.source.Document;
import org.small.lang.notation.source.Snippet;

/** One file of a submission, cut into parts. It also knows the text that is in none of them. */
record AnswerFile(Document document, List<Section> sections) {
    private static final Pattern USE_OR_ASSUME = Pattern.compile("(?im)^\\h*+(?:use\\b.*+|assume\\b(?:.++\\n?)*+)");

    Source source() {
        return document.source();
    }

    /** With those that hold no derivation. */
    List<Part> parts() {
        List<Part> parts = new ArrayList<>();
        for (Section section : sections) {
            Optional<String> heading = section.name().map(name -> Question.key(name.text()));
            List<Section> pieces = heading.isPresent() ? List.of(section) : section.whereLabelsRestart();
            pieces.forEach(piece -> parts.add(new Part(this, piece, heading)));
        }
        return parts;
    }

    boolean hasHeadings() {
        return sections.stream().anyMatch(section -> section.name().isPresent());
    }

    /** Whether it has neither a heading nor any work, as when it was saved empty or is all one comment. */
    boolean isEmpty() {
        return !hasHeadings()
                && sections.stream().noneMatch(it -> it.hasWork() || !it.prose().isEmpty());
    }

    /** From the start of a section to the next heading. */
    Span extentOf(Section section) {
        int start = section.span().start();
        int end = sections.stream()
                .filter(other -> other.name().isPresent() && other.span().start() > start)
                .mapToInt(other -> other.span().start())
                .min()
                .orElse(source().text().length());
        return new Span(start, end);
    }

    List<Snippet> comments() {
        return document.plain().comments().stream()
                .map(span -> new Snippet(document, span))
                .toList();
    }

    /** What the reader passed over, line by line: a title above the first heading, or the rest of a heading's line. */
    List<Snippet> skippedText() {
        BitSet read = new BitSet();
        readSpans().forEach(span -> read.set(span.start(), span.end()));
        return IntStream.rangeClosed(1, source().lineCount())
                .mapToObj(source()::line)
                .map(line -> new Span(Math.min(read.nextClearBit(line.start()), line.end()), line.end()))
                .map(rest -> new Snippet(document, upToReadText(rest, read)))
                .filter(rest -> rest.text().codePoints().anyMatch(Character::isLetterOrDigit))
                .toList();
    }

    private static Span upToReadText(Span span, BitSet read) {
        int next = read.nextSetBit(span.start());
        return next < 0 || next > span.end() ? span : new Span(span.start(), next);
    }

    /** Each entry, from the start of its line, so that its keyword is included. */
    private Stream<Span> readSpans() {
        List<Span> spans = new ArrayList<>();
        for (Section section : sections) {
            section.name().ifPresent(name -> spans.add(name.span()));
            section.derivations().forEach(it -> spans.add(it.span()));
            section.proofs().forEach(proof -> spans.add(proof.thesis().span()));
            section.cases().forEach(inner -> spans.add(inner.span()));
            section.ownLets()
                    .forEach(let ->
                            spans.add(let.name().span().through(let.value().span())));
        }
        USE_OR_ASSUME
                .matcher(document.plain().text())
                .results()
                .forEach(it -> spans.add(document.plain().original(it.start(), it.end())));
        return spans.stream()
                .map(span -> new Span(source().line(lineOf(span.start())).start(), span.end()));
    }

    int lineOf(int offset) {
        return source().position(offset).line();
    }
}
