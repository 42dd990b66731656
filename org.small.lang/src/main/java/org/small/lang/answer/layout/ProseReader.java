package org.small.lang.answer.layout;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.small.lang.answer.written.Block;

/** Reads a line of words. A line with mathematics in it is never one, wherever it stands. */
final class ProseReader implements BlockReader {

    /** Among derivations, only a name, a sentence or a number that stands for a heading is taken for prose. */
    private static final Pattern SENTENCE = Pattern.compile("\\p{Lu}\\p{L}[\\p{L}\\d\\h\\f,.:'’/-]*+(?=\\n|$)");

    private static final Pattern NUMBER = Pattern.compile("\\d++[a-z]?[.)][\\h\\f]*+(?=\\n)");

    /** Braces, signs that only mathematics uses, a comparison (but no e-mail address), or a sum that goes on. */
    private static final Pattern MATHEMATICS =
            Pattern.compile("[{}\\p{InArrows}\\p{InMiscellaneous_Mathematical_Symbols_A}"
                    + "\\p{InMathematical_Operators}]|->|\\|-|\\[\\["
                    + "|[\\p{L}\\d)\\]']\\h*+(?:[!<>=:]?=|>|<(?!\\S*@))\\h*+[-(\\[]?+[\\p{L}\\d?]"
                    + "|[\\d)]\\h*+[-+*/]\\h*+$");

    private static final Pattern BY = Pattern.compile("\\bby\\s++\\(?([^\\s;{)]++)(?<braces>[^\\n{]*+\\{)?");

    @Override
    public Optional<Read> read(Lines lines, int start, List<Block> above) {
        int end = lines.end(start);
        boolean title = isInTitle(lines, start, above);
        if (!(title ? lines.label(start).isEmpty() : isSentence(lines, start, end))
                || hasMathematics(lines, start, end)) {
            return Optional.empty();
        }
        Block prose = new Block.Prose(lines.snippet(start, end).orElseThrow().span(), title);
        return Optional.of(new Read(List.of(prose), end));
    }

    /** On a heading's line, or above the first `use` or `exercise` with nothing but titles before it. */
    private static boolean isInTitle(Lines lines, int start, List<Block> above) {
        Block last = above.isEmpty() ? null : above.get(above.size() - 1);
        if (last instanceof Block.Statement heading) {
            return heading.role() == Block.Role.EXERCISE && lines.end(lines.before(start)) > start;
        }
        return (last == null || (last instanceof Block.Prose prose && prose.isTitle()))
                && start < lines.firstSection()
                && lines.firstSection() < lines.length();
    }

    private static boolean isSentence(Lines lines, int start, int end) {
        int next = lines.skipSpace(end);
        if (lines.at(NUMBER, start).isPresent()) {
            // With nothing after it, the number is an answer.
            return next < lines.length()
                    && !lines.startsSection(next)
                    && lines.at(SENTENCE, next).isEmpty();
        }
        return lines.symbols() != Symbols.NONE
                && lines.at(SENTENCE, start).isPresent()
                && !lines.symbols().isValue(lines.tokens(start, end), lines.work())
                && !lines.startsJudgment(start, start);
    }

    /** Also if the next line carries a step on, so that this one is its left side. */
    private static boolean hasMathematics(Lines lines, int start, int end) {
        int next = lines.skipSpace(end);
        boolean leftSide = lines.startsWith("by", next)
                ? namesRule(lines, next, lines.end(next))
                : lines.continuesStep(next) && !lines.startsWith("==", next);
        // The number of a heading may be the start of the mathematics.
        int lineStart = lines.start(start);
        return leftSide
                || lines.find(MATHEMATICS, lineStart, end).isPresent()
                || lines.find(lines.symbols().judgment, lineStart, end).isPresent()
                || namesRule(lines, start, end);
    }

    /** Unlike "by Ada", "by E-Int" names a rule. */
    private static boolean namesRule(Lines lines, int from, int to) {
        return lines.matcher(BY, from, to)
                .results()
                .anyMatch(by -> by.group(2) != null || lines.symbols().isRule(by.group(1)));
    }
}
