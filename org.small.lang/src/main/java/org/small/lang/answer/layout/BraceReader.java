package org.small.lang.answer.layout;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.small.lang.answer.written.Part;
import org.small.lang.model.text.Span;
import org.small.lang.notation.message.Code;
import org.small.lang.notation.source.Snippet;

/** Reads `{ (rule), items }` between an arrow and its result. */
final class BraceReader implements JustificationReader {

    private static final Pattern LABEL = Pattern.compile("d\\d+");

    @Override
    public Optional<Read> read(Lines lines, int start, RunningText around) {
        char first = lines.charAt(start);
        boolean opens = first == '{'
                ? lines.braces().opensJustification(start, around.isInsideBrackets())
                : first == '('
                        && around.isOutermost()
                        && !around.isInsideBrackets()
                        && lines.braces().lacksBrace(start);
        return opens ? Optional.of(justification(lines, start, around, first == '{')) : Optional.empty();
    }

    private static Read justification(Lines lines, int start, RunningText around, boolean hasBrace) {
        int inside = hasBrace ? start + 1 : start;
        boolean stuck = lines.follows(lines.symbols().stuckArrowAtEnd, start);
        // A claim to be stuck needs no rule, so there (d1) is a citation.
        Optional<Matcher> name = lines.at(Braces.RULE, inside)
                .or(() -> lines.at(Braces.BARE_RULE, inside))
                .filter(it -> !stuck || !LABEL.matcher(it.group(1)).matches());
        Optional<Snippet> rule = name.map(lines::name);
        RunningText.Body body = around.body(start, name.map(Matcher::end).orElse(inside), Part.Traits.BRACES);
        Span opening = lines.span(start, start + 1);
        Span span = opening.through(lines.span(start, lines.before(body.end()) + 1));
        Optional<Part.Fault> fault = Optional.empty();
        if (!body.closed()) {
            fault = Optional.of(new Part.Fault(opening, Code.UNBALANCED.with()));
        } else if (!hasBrace) {
            fault = Optional.of(
                    new Part.Fault(rule.map(Snippet::span).orElse(span), Code.UNBALANCED.variant("unopened")));
        }
        boolean needsResult = !stuck && (lines.followsArrow(start) || lines.startsWith("=", lines.before(start)));
        return new Read(
                new Part.Justification(Part.Traits.BRACES, rule, body.parts(), opening, span, body.closed(), fault),
                body.end(),
                !body.closed() ? Next.NOTHING : needsResult ? Next.RESULT : Next.ANYTHING);
    }
}
