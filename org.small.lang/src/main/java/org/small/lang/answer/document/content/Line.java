package org.small.lang.answer.document.content;

/** A line of a transcript, with the place of the paragraph that it comes from. */
record Line(String text, int place) {
    boolean isBlank() {
        return text.isBlank();
    }

    Line with(String other) {
        return new Line(other, place);
    }
}
