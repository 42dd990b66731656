package org.small.lang.answer.layout;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.small.lang.answer.written.Part;
import org.small.lang.notation.message.Code;
import org.small.lang.notation.source.Snippet;

/** Reads `by rule { branches }` after a judgment. An axiom may leave its braces out. */
final class ByReader implements JustificationReader {

    private static final Pattern BRACKETED = Pattern.compile("by\\s*+\\(((?:[^()\\n]|\\( *\\)){1,60}+)\\)");
    private static final Pattern BARE = Pattern.compile("by(?:\\s++|(?=\"))([\\p{L}\"?][^{};,\\n\\f]{0,60}+)");
    private static final Pattern SEMICOLONS = Pattern.compile("\\s*+;+");

    @Override
    public Optional<Read> read(Lines lines, int start, RunningText around) {
        if (lines.charAt(start) != 'b' || start == 0 || !lines.startsWith("by", start) || !startsWord(lines, start)) {
            return Optional.empty();
        }
        return lines.at(BARE, start)
                .or(() -> lines.at(BRACKETED, start))
                .filter(by -> by.end() <= around.limit())
                .map(by -> justification(lines, by, around));
    }

    /** A number may touch the word after it, as in `1by`. */
    private static boolean startsWord(Lines lines, int start) {
        int before = start - 1;
        while (before > 0 && Character.isDigit(lines.charAt(before))) {
            before--;
        }
        return !Character.isLetter(lines.charAt(before)) && lines.charAt(before) != '_';
    }

    private static Read justification(Lines lines, Matcher by, RunningText around) {
        Snippet rule = lines.name(by);
        int brace = lines.skipSpace(by.end());
        RunningText.Body body = brace < around.limit() && lines.charAt(brace) == '{'
                ? around.body(brace, brace + 1, Part.Traits.TREE)
                : new RunningText.Body(List.of(), by.end(), true);
        Part.Justification justification = new Part.Justification(
                Part.Traits.TREE,
                Optional.of(rule),
                body.parts(),
                lines.span(by.start(), by.start() + "by".length()),
                lines.span(by.start(), lines.before(body.end()) + 1),
                body.closed(),
                body.closed() ? Optional.empty() : Optional.of(new Part.Fault(rule.span(), Code.UNBALANCED.with())));
        Optional<Matcher> semicolons = around.isOutermost() ? lines.at(SEMICOLONS, body.end()) : Optional.empty();
        return new Read(justification, semicolons.map(Matcher::end).orElse(body.end()), Next.NOTHING);
    }
}
