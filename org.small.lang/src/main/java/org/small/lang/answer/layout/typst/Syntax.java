package org.small.lang.answer.layout.typst;

import java.util.List;
import java.util.Optional;
import org.small.lang.answer.layout.markup.Printed;
import org.small.lang.model.text.Span;

/** A piece of a Typst file. */
sealed interface Syntax {

    /** Ink or a gap, which needs no working out. */
    record Literal(Printed printed) implements Syntax {}

    record Sequence(List<Syntax> items) implements Syntax {}

    /** What stands between two `$`, or in a block of content or code. Its definitions hold only inside it. */
    record Block(Syntax body) implements Syntax {}

    /** A name with its fields, such as `arrow.b.double`. */
    record Name(String path, boolean inMath, Span place) implements Syntax {}

    record Argument(Optional<String> name, Syntax value) {}

    record Call(Name callee, List<Argument> arguments, Span place) implements Syntax {}

    /** A subscript or a superscript. */
    record Script(String sign, Syntax body, Span place) implements Syntax {}

    /** Mathematics in parentheses, with what follows a `/` after it. */
    record Fraction(Syntax above, Syntax below, Span place) implements Syntax {}

    /** A parameter with a usual value is given by name. An alias has no list of parameters. */
    record Let(String name, Optional<List<Argument>> parameters, Syntax body) implements Syntax {}

    /** `#import` or, if the file is printed too, `#include`. */
    record Import(String file, boolean prints, Span place) implements Syntax {}

    /** Code that would have to be run, such as a loop. */
    record Code(boolean hasMathematics, Span place) implements Syntax {}
}
