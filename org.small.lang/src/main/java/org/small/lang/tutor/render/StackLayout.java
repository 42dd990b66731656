package org.small.lang.tutor.render;

import org.small.lang.model.text.Columns;

/** The columns, in characters, of a state that is drawn as frames. */
public record StackLayout(Page.Stack stack) {
    private static final int PADDING = 2;

    public int keyWidth() {
        return widest(2, 0) + PADDING;
    }

    public int width() {
        return Math.max(widest(1, 0) + PADDING, keyWidth() + 1 + widest(2, 1) + PADDING);
    }

    private int widest(int cells, int cell) {
        return stack.frames().stream()
                .flatMap(frame -> frame.rows().stream())
                .filter(row -> row.size() == cells)
                .mapToInt(row -> Columns.width(row.get(cell).plain()))
                .max()
                .orElse(0);
    }
}
