package org.small.lang.answer.layout.bars;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import org.small.lang.answer.layout.BlockReader;
import org.small.lang.answer.layout.Lines;
import org.small.lang.answer.written.Block;

/** Reads a picture of one or more trees, with premises above a bar and the conclusion below it. */
public final class BarReader implements BlockReader {

    /** Nothing in a file says how wide its tabs were. */
    private static final List<Integer> TAB_WIDTHS = List.of(8, 4, 2);

    public static boolean startsTree(Lines lines, int offset) {
        return pictures(lines).at(offset).filter(it -> it.start() == offset).isPresent();
    }

    @Override
    public Optional<Read> read(Lines lines, int start, List<Block> above) {
        return pictures(lines).at(start).map(picture -> new Read(trees(lines, start, picture.end()), picture.end()));
    }

    private static Pictures pictures(Lines lines) {
        return lines.once(Pictures.class, Pictures::new);
    }

    private static List<Block> trees(Lines lines, int start, int end) {
        Optional<Matcher> heading = Marks.heading(lines, start);
        int top = heading.map(it -> lines.skipSpace(it.end())).orElse(start);
        boolean hasTabs = lines.find(Marks.TAB, lines.start(top), end).isPresent();
        return (hasTabs ? TAB_WIDTHS : TAB_WIDTHS.subList(0, 1))
                .stream()
                        .map(width -> new Assembly(lines, Row.all(lines, top, end, width)))
                        .min(Comparator.comparing(Assembly::misfits))
                        .orElseThrow()
                        .derivations(
                                heading.map(it -> Marks.name(lines, it)), lines.span(start, lines.before(end) + 1));
    }
}
