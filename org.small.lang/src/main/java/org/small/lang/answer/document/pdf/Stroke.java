package org.small.lang.answer.document.pdf;

/** A horizontal line on a page: an inference bar, an underscore, or a line under, over or through a text. */
record Stroke(double left, double right, double y) {
    double width() {
        return right - left;
    }

    double middle() {
        return (left + right) / 2;
    }

    boolean spans(double x) {
        return left <= x && x <= right;
    }
}
