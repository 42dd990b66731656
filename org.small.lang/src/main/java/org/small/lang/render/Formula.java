package org.small.lang.render;

/** A piece of mathematics, or of a student's text, in the two forms that outputs need. */
public record Formula(String plain, String latex) {

    static Formula text(String text) {
        return new Formula(text, "\\text{" + LatexText.escape(text) + "}");
    }
}
