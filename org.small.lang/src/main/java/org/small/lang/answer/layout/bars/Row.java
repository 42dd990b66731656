package org.small.lang.answer.layout.bars;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.small.lang.answer.layout.Clues;
import org.small.lang.answer.layout.Lines;
import org.small.lang.model.text.Columns;
import org.small.lang.notation.source.Snippet;

/** One line of a picture, cut into bars with their names, and cells of text. */
final class Row {

    /** The extent takes in the name. */
    record Bar(Cell stroke, Optional<Snippet> name, Cell extent) {

        /** How many judgments its rule takes, if it names one. */
        Optional<Integer> premises(Lines lines) {
            return name.flatMap(it -> lines.symbols().premisesOf(it.text()));
        }
    }

    /** A name that may stand beside a bar, with its brackets. */
    private record Name(Snippet text, int from, int to) {}

    /** After a comma, the brackets may hold a side condition too. */
    private static final String BRACKETED = "[(\\[{]\\s*+((?:[^()\\[\\]{},\\t]|\\( *\\)){1,40}?)\\s*+(?:[)\\]}]|,)";

    private static final String BARE = "(\\?|\\p{L}(?:[^\\s,:()]|\\(\\))*+)";
    private static final Pattern NAME_AFTER = Pattern.compile(
            "(?:" + Clues.words("words.citing") + " ++)*+(?:" + BRACKETED + "|" + BARE + "[,:]?(?=\\s|\\z))");
    private static final Pattern NAME_BEFORE = Pattern.compile("(?<!\\S)(?:" + BRACKETED + "(?<!,)|" + BARE + "):?\\z");
    private static final Pattern CONDITION = Pattern.compile("[=<>≤≥≠∈∉]\\s*+[^\\s=]|\\s[=<>]");

    /** What `render` writes after the name of a step that has findings. */
    private static final Pattern FLAG = Pattern.compile("(?: [✗?])?(?: \\d++(?:, \\d++)*+)?(?=\\s\\s|\\s*+\\z)");

    private static final Pattern GAP = Pattern.compile("\\s{2,}+|\\t");
    private static final Pattern OPERATOR = Pattern.compile("[-+*/×>≤≥≠∈:]\\s|[<!]=|::");
    private static final Pattern ARROW_AT_END = Pattern.compile("(?:[→⇒⇓]|[-=]>)_?\\p{L}*+\\z");
    private static final Pattern TURNSTILE = Pattern.compile("⊢|\\|-");

    /** A word that is no rule's name is taken for one only so near to a bar. */
    private static final int NEAR = 3;

    private static final int LONGEST_NAME = 48;
    private static final int LONGEST_ARROW = 10;

    private final Lines lines;
    private final int start;
    private final int[] columns;
    private final List<Bar> bars = new ArrayList<>();
    private final List<Cell> cells = new ArrayList<>();

    Row(Lines lines, int from, int to, int tabWidth) {
        this.lines = lines;
        this.start = lines.start(from);
        this.columns = columns(to, tabWidth);
        List<MatchResult> strokes = lines.matcher(Marks.BAR, from, to).results().toList();
        int at = from;
        for (int i = 0; i < strokes.size(); i++) {
            Cell stroke = cell(strokes.get(i).start(), strokes.get(i).end());
            int limit = i + 1 < strokes.size() ? strokes.get(i + 1).start() : to;
            Optional<Name> before = nameBefore(at, stroke.from());
            Optional<Name> after = nameAfter(stroke.to(), limit);
            if (after.isPresent() && limit < to && lines.skipSpace(after.get().to()) == limit) {
                // A name between two bars is that of the nearer one.
                int lead = (after.get().from() - stroke.to())
                        - (limit - after.get().to());
                after = after.filter(it -> lead <= 0).filter(it -> before.isEmpty() || lead < 0);
            }
            // With a name on each side, the one on the left is the subtree's.
            Optional<Name> name =
                    after.isPresent() && !before.filter(this::isRule).isPresent() ? after : before;
            cut(at, name.filter(it -> it.to() <= stroke.from()).map(Name::from).orElse(stroke.from()));
            Cell extent = name.map(it -> stroke.with(cell(it.from(), it.to()))).orElse(stroke);
            bars.add(new Bar(stroke, name.map(Name::text), extent));
            at = afterFlag(stroke, extent.to(), limit);
        }
        cut(at, to);
    }

    /** The rows of a picture. A formula that is broken over lines of its own is one cell of the last. */
    static List<Row> all(Lines lines, int top, int end, int tabWidth) {
        List<Row> rows = new ArrayList<>();
        for (int line = top; line < end; line = lines.skipSpace(lines.end(line))) {
            Row row = new Row(lines, line, lines.end(line), tabWidth);
            Row last = rows.isEmpty() ? row : rows.get(rows.size() - 1);
            boolean joins = !rows.isEmpty()
                    && last.isOneCell()
                    && row.isOneCell()
                    && runsOn(lines, last.cells.get(0).from(), last.cells.get(0).to(), line);
            if (joins) {
                last.cells.set(0, last.cells.get(0).with(row.cells.get(0)));
            } else {
                rows.add(row);
            }
        }
        return rows;
    }

    /** Whether the formula in a stretch goes on at a later offset. */
    static boolean runsOn(Lines lines, int from, int to, int next) {
        return lines.depth(from, to) > 0 || isInsideFormula(lines, to, next);
    }

    private static boolean isInsideFormula(Lines lines, int end, int next) {
        int last = lines.before(end);
        boolean closesAngle = lines.charAt(last) == '>' && last > 0 && "-= ".indexOf(lines.charAt(last - 1)) < 0;
        boolean open = lines.endsOpen(end) && ",.|:".indexOf(lines.charAt(last)) < 0 && !closesAngle;
        return open
                || lines.find(ARROW_AT_END, Math.max(0, last - LONGEST_ARROW), last + 1)
                        .isPresent()
                || lines.continuesStep(next)
                || lines.at(OPERATOR, next)
                        .filter(it -> !it.group().startsWith(":") || next - end <= NEAR)
                        .isPresent();
    }

    List<Bar> bars() {
        return bars;
    }

    List<Cell> cells() {
        return cells;
    }

    private boolean isOneCell() {
        return bars.isEmpty()
                && cells.size() == 1
                && !lines.matcher(
                                Marks.REFERENCE,
                                cells.get(0).from(),
                                cells.get(0).to())
                        .matches();
    }

    /** Parts the cells that run on under a second bar, with only a space or a comma between two conclusions. */
    void partUnder(List<Bar> above) {
        List<Cell> parted = new ArrayList<>();
        int bar = 1;
        for (Cell cell : cells) {
            Cell rest = cell;
            for (; bar < above.size() && above.get(bar).stroke().left() < rest.right(); bar++) {
                Optional<Integer> space =
                        spaceNear(rest, above.get(bar).stroke().left());
                if (space.isPresent() && rest.overlap(above.get(bar - 1).stroke()) > 0) {
                    parted.add(cell(rest.from(), lines.before(space.get()) + 1));
                    rest = cell(lines.skipSpace(space.get()), rest.to());
                }
            }
            parted.add(rest);
        }
        cells.clear();
        cells.addAll(parted);
    }

    private Optional<Integer> spaceNear(Cell cell, int column) {
        return IntStream.range(cell.from(), Math.min(cell.to(), start + columns.length - 1))
                .filter(at -> cell.to() - start < columns.length && Character.isWhitespace(lines.charAt(at)))
                .filter(at -> Math.abs(columns[at - start] - column) <= LONGEST_NAME)
                .filter(at -> !runsOn(lines, cell.from(), at, lines.skipSpace(at)))
                .filter(at -> Clues.isClaim(lines, cell.from(), at) && Clues.isClaim(lines, at, cell.to()))
                .boxed()
                .min(Comparator.comparing(at -> Math.abs(columns[at - start] - column)));
    }

    /** A pasted symbol or a LaTeX command has another length in the plain text, so the original is measured. */
    private int[] columns(int end, int tabWidth) {
        String original = lines.document().source().text();
        int[] found = new int[end - start + 1];
        int measured = start == 0 ? 0 : lines.span(start - 1, start).end();
        int column = 0;
        for (int at = start; at <= end; at++) {
            for (int until = lines.span(at, at).start(); measured < until; ) {
                int c = original.codePointAt(measured);
                column +=
                        c == '\t' ? tabWidth - column % tabWidth : c <= '~' ? 1 : Columns.width(Character.toString(c));
                measured += Character.charCount(c);
            }
            found[at - start] = column;
        }
        return found;
    }

    private Cell cell(int from, int to) {
        return new Cell(from, to, columns[from - start], columns[to - start]);
    }

    private Optional<Name> nameAfter(int stroke, int limit) {
        int from = Math.min(lines.skipSpace(stroke), limit);
        return Optional.of(lines.matcher(NAME_AFTER, from, limit))
                .filter(Matcher::lookingAt)
                .flatMap(it -> name(it, from - stroke, it.end() == limit || isGap(it.end(), limit)));
    }

    private Optional<Name> nameBefore(int from, int stroke) {
        int end = Math.max(from, lines.before(stroke) + 1);
        Matcher name = lines.matcher(NAME_BEFORE, Math.max(from, end - LONGEST_NAME), end);
        if (!name.find()) {
            return Optional.empty();
        }
        boolean alone = lines.before(name.start()) < from || name.start() - lines.before(name.start()) > 2;
        return name(name, stroke - end, alone).filter(it -> isRule(it) || lines.charAt(end - 1) != ':');
    }

    private boolean isGap(int offset, int limit) {
        int next = lines.skipSpace(offset);
        return next >= limit || next - offset > 1 || lines.at(Marks.TAB, offset).isPresent();
    }

    private Optional<Name> name(Matcher match, int distance, boolean alone) {
        int group = match.start(1) >= 0 ? 1 : 2;
        boolean plausible = distance <= NEAR
                && (alone || group == 1 || match.group(group).equals("?"))
                && !CONDITION.matcher(match.group(group)).find();
        return lines.snippet(match.start(group), match.end(group))
                .map(text -> new Name(text, match.start(), match.end()))
                .filter(name -> plausible || isRule(name));
    }

    private boolean isRule(Name name) {
        return lines.symbols().isRule(name.text().text());
    }

    private int afterFlag(Cell stroke, int end, int limit) {
        Matcher flag = lines.matcher(FLAG, end, limit);
        return "─┄═".indexOf(lines.charAt(stroke.from())) >= 0 && flag.lookingAt() ? flag.end() : end;
    }

    /** Cuts text at each wide gap that is not inside a formula. */
    private void cut(int from, int to) {
        int first = lines.skipSpace(from);
        int end = lines.before(to) + 1;
        if (first >= end) {
            return;
        }
        boolean balanced = lines.depth(first, end) == 0;
        int depth = 0;
        int counted = first;
        for (Matcher gap = lines.matcher(GAP, first, end); gap.find(); counted = gap.end()) {
            depth += lines.depth(counted, gap.start());
            boolean beforeTurnstile = gap.end() - gap.start() <= NEAR
                    && lines.at(TURNSTILE, gap.end()).isPresent()
                    && !Clues.isClaim(lines, first, gap.start());
            if (!(balanced && depth > 0) && !beforeTurnstile && !isInsideFormula(lines, gap.start(), gap.end())) {
                cells.add(cell(first, lines.before(gap.start()) + 1));
                first = lines.skipSpace(gap.end());
            }
        }
        cells.add(cell(first, end));
    }
}
