package org.small.lang.answer.layout;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.small.lang.answer.written.Block;
import org.small.lang.answer.written.Block.Role;
import org.small.lang.model.text.Span;
import org.small.lang.notation.source.Snippet;

/** Reads the lines that start with a {@link Keyword}. */
final class KeywordReader implements BlockReader {

    private static final Pattern JUSTIFIED = Pattern.compile("\\sby\\s++[\\p{L}(]|\\{\\s*+[(?]");
    private static final Pattern EQUATION = Pattern.compile("[^=≡≢]++=[^=≡≢]++");
    private static final Pattern STATEMENT = Pattern.compile("[\\p{L}{}]");

    @Override
    public Optional<Read> read(Lines lines, int start, List<Block> above) {
        return lines.keywordAt(start).flatMap(found -> statement(lines, found));
    }

    private static Optional<Read> statement(Lines lines, Keyword.Found found) {
        Span word = lines.span(found.start(), found.rest().start());
        Optional<Snippet> name = found.group("name", lines);
        Optional<Snippet> text = found.group("text", lines);
        int end = found.rest().end();
        if (found.keyword().runsOn()) {
            int from = end;
            end = end(lines, from, found.role());
            text = lines.snippet(from, end);
            if (text.isEmpty() || (found.role() == Role.LET && isJudgment(lines, from, end))) {
                return Optional.empty();
            }
        }
        Span span = word.through(text.or(() -> name).map(Snippet::span).orElse(word));
        return Optional.of(new Read(List.of(new Block.Statement(found.role(), word, name, text, span)), end));
    }

    /** In a language with a `let` of its own, the line may start a derivation. */
    private static boolean isJudgment(Lines lines, int from, int end) {
        boolean justified = lines.find(JUSTIFIED, from, end)
                .filter(it -> !lines.startsWith("{", it.start()) || lines.followsArrow(it.start()))
                .isPresent();
        return justified || arrowFollows(lines, end);
    }

    private static boolean arrowFollows(Lines lines, int lineEnd) {
        int next = lines.skipSpace(lineEnd);
        return lines.continuesStep(next) && !lines.startsWith("=", next);
    }

    /** The text runs on while it is plainly unfinished, or while nothing else could start. */
    private static int end(Lines lines, int from, Role role) {
        int depth = 0;
        for (int lineStart = from; ; ) {
            int end = lines.end(lineStart);
            depth += lines.depth(lineStart, end);
            int next = lines.skipSpace(end);
            boolean open = lines.endsOpen(end);
            if (next == lines.length() || lines.startsSection(next)) {
                return end;
            } else if (lines.blankFollows(end)) {
                boolean insideBlock = depth > 0
                        && lines.braces().isLastClosed(end)
                        && lines.at(STATEMENT, next).isPresent();
                if (!insideBlock) {
                    return end;
                }
            } else if (!open
                    && ((depth <= 0 && lines.startsBlock(next))
                            || startsDerivation(lines, next)
                            || (role == Role.PROVE && followsEquation(lines, from, next)))) {
                return end;
            }
            lineStart = end + 1;
        }
    }

    /** Whether a whole equation stands above this line, which does not carry it on. */
    private static boolean followsEquation(Lines lines, int from, int line) {
        return lines.at(lines.symbols().bracketedJudgment, lines.skipSpace(from))
                        .isEmpty()
                && lines.matcher(EQUATION, from, line).matches()
                && !lines.continuesStep(line);
    }

    /** Whether this line is the first of a judgment, whose arrow may stand on a later one. */
    private static boolean startsDerivation(Lines lines, int from) {
        int end = lines.end(from);
        while (!lines.blankFollows(end) && lines.endsOpen(end)) {
            end = lines.end(end + 1);
        }
        return lines.at(lines.symbols().bracketedJudgment, from).isPresent()
                || new CalculationReader().read(lines, from, List.of()).isPresent()
                || lines.find(JUSTIFIED, from, end).isPresent()
                || lines.find(lines.symbols().arrowOutsideBraces, from, end).isPresent()
                || arrowFollows(lines, end);
    }
}
