package org.small.lang.answer.document.pdf;

/** A character on a page, with its baseline at y. */
record Glyph(String text, double left, double right, double y, double size, String font) {
    double middle() {
        return (left + right) / 2;
    }

    Glyph reading(String other) {
        return new Glyph(other, left, right, y, size, font);
    }
}
