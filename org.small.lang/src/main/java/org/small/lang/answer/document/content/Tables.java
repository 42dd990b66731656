package org.small.lang.answer.document.content;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes a table as lines. A short row stays one line; in a table of longer answers, cell follows cell. */
final class Tables {
    private static final Pattern NUMBER = Pattern.compile("\\d+[a-z]?[.)]?");
    private static final Pattern WORD = Pattern.compile("\\p{L}+\\.?");
    private static final Pattern APPLICATION = Pattern.compile("[^\\s(].*[(⟦\\[].*");

    private Tables() {}

    /** Takes the lines of each cell of each row. */
    static List<Line> lines(List<List<List<Line>>> rows) {
        boolean tall = rows.stream().flatMap(List::stream).anyMatch(cell -> cell.size() > 1);
        String heading =
                rows.isEmpty() || rows.get(0).isEmpty() ? "" : text(rows.get(0).get(0));
        boolean headed = rows.size() > 1 && WORD.matcher(heading).matches() && isWords(rows.get(0));
        List<Line> lines = new ArrayList<>();
        for (List<List<Line>> row : rows) {
            List<List<Line>> cells = row.stream().filter(it -> !it.isEmpty()).toList();
            if (cells.isEmpty()) {
                continue;
            }
            Line first = cells.get(0).get(0);
            if (!tall) {
                lines.add(first.with(joined(cells.stream().map(Tables::text).toList())));
                continue;
            }
            for (List<Line> cell : cells) {
                /* Under `Exercise`, the cell `2` says `Exercise 2`. */
                boolean numbers = headed
                        && cell.equals(row.get(0))
                        && NUMBER.matcher(text(cell)).matches();
                lines.addAll(numbers ? List.of(first.with(heading + " " + text(cell))) : cell);
                lines.add(first.with(""));
            }
        }
        return lines;
    }

    private static boolean isWords(List<List<Line>> row) {
        return row.stream().map(Tables::text).noneMatch(Formulas::hasRelation);
    }

    /** A term such as `σ(x)` beside a value says that it has that value. */
    private static String joined(List<String> cells) {
        boolean isValue = cells.size() == 2
                && APPLICATION.matcher(cells.get(0)).matches()
                && cells.stream().allMatch(Formulas::isOperand);
        return String.join(isValue ? " = " : "    ", cells);
    }

    private static String text(List<Line> cell) {
        return cell.stream().map(Line::text).collect(Collectors.joining(" ")).strip();
    }
}
