package org.small.lang.tutor.render;

import java.util.function.Supplier;

/** A piece of mathematics, or of a student's text, in the two forms that outputs need. Few need the LaTeX. */
public record Formula(String plain, Supplier<String> typesetter) {
    static Formula text(String text) {
        return new Formula(text, () -> "\\text{" + LatexText.escape(text) + "}");
    }

    public String latex() {
        return typesetter.get();
    }
}
