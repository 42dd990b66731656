package org.small.lang.answer.step;

import java.util.List;
import org.small.lang.model.text.Span;
import org.small.lang.notation.syntax.Tree;

/** A side condition or a remark: one formula, or the sides of a chain of equations. */
public record Fact(List<Tree> sides, Span span) {

    public static Fact of(List<Tree> sides) {
        return new Fact(
                List.copyOf(sides),
                sides.get(0).span().through(sides.get(sides.size() - 1).span()));
    }

    public boolean isEquation() {
        return sides.size() > 1;
    }
}
