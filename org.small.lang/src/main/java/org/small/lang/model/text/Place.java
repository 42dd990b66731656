package org.small.lang.model.text;

import java.util.Locale;

/** Where a line of text stands in the document that it was read from: page 2, paragraph 14. */
public record Place(Unit unit, int number) {
    public enum Unit {
        PAGE,
        PARAGRAPH,
        /** Of a notebook. */
        CELL;

        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
