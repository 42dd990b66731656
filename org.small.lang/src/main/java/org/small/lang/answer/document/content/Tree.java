package org.small.lang.answer.document.content;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.small.lang.model.text.Columns;

/** A step with its bar; or a leaf, which is only a text. */
record Tree(List<Tree> premises, boolean hasBar, String label, String conclusion) {
    private static final int BETWEEN_PREMISES = 4;

    static Tree leaf(String text) {
        return new Tree(List.of(), false, "", text);
    }

    /** Draws the tree with bars, and with the premises side by side. Each bar spans all that stands above it. */
    List<String> lines() {
        List<Row> rows = new ArrayList<>();
        draw(rows, 0, 0);
        List<String> lines = new ArrayList<>();
        rows.forEach(row -> lines.add(row.text.toString()));
        Collections.reverse(lines);
        return lines;
    }

    /** Rows count upwards. Gives the column after the last one that the tree takes. */
    private int draw(List<Row> rows, int row, int left) {
        put(rows, row, left, conclusion);
        int right = left + Columns.width(conclusion);
        if (!hasBar) {
            return right;
        }
        int next = left;
        for (Tree premise : premises) {
            int end = premise.draw(rows, row + 2, next);
            right = Math.max(right, end);
            next = end + BETWEEN_PREMISES;
        }
        String bar = "─".repeat(Math.max(BETWEEN_PREMISES, right - left)) + (label.isEmpty() ? "" : " " + label);
        put(rows, row + 1, left, bar);
        return left + Columns.width(bar);
    }

    private static void put(List<Row> rows, int number, int column, String text) {
        while (rows.size() <= number) {
            rows.add(new Row());
        }
        Row row = rows.get(number);
        row.text.append(" ".repeat(column - row.width)).append(text);
        row.width = column + Columns.width(text);
    }

    private static final class Row {
        private final StringBuilder text = new StringBuilder();
        private int width;
    }
}
