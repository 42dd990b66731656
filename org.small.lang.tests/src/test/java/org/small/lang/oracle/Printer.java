package org.small.lang.oracle;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.small.lang.oracle.Form.Arrow;
import org.small.lang.oracle.Form.Construct;
import org.small.lang.oracle.Term.Frame;
import org.small.lang.oracle.Term.Name;
import org.small.lang.oracle.Term.Node;
import org.small.lang.oracle.Term.Num;

/** Writes terms as the manual does. */
final class Printer {
    private static final Set<Form> TIGHT = Set.of(Operator.LOOKUP, Operator.UPDATE, Operator.SHORTHAND);

    private Printer() {}

    static String text(Term term) {
        if (term instanceof Num number) {
            return Long.toString(number.value());
        } else if (term instanceof Name name) {
            return name.text();
        } else if (term instanceof Frame frame) {
            return frame(frame);
        }
        Form form = ((Node) term).form();
        if (form instanceof Construct construct) {
            return construct
                    .layout()
                    .formatted(term.parts().stream().map(Printer::text).toArray());
        } else if (form instanceof Form.Function function) {
            return function.name() + "(" + list(term.parts()) + ")";
        } else if (form instanceof Arrow) {
            return term.parts().size() == 1 ? text(term.part(0)) : "⟨" + list(term.parts()) + "⟩";
        } else if (form instanceof Sort sort) {
            return operand(term.part(0)) + " ∈ " + sort.title();
        }
        return operation((Operator) form, term);
    }

    static String list(List<Term> terms) {
        return terms.stream().map(Printer::text).collect(Collectors.joining(", "));
    }

    static Arrow arrow(Term question) {
        return (Arrow) ((Node) question).form();
    }

    private static String operation(Operator operator, Term term) {
        Term first = term.part(0);
        if (operator == Operator.NOT && first instanceof Node test && test.form() instanceof Sort sort) {
            return operand(test.part(0)) + " ∉ " + sort.title();
        }
        Stream<String> parts =
                switch (operator) {
                    case YIELDS -> Stream.of(text(first), arrow(first).name(), text(term.part(1)));
                    case STUCK -> Stream.of(text(first), arrow(first).name());
                    case SHORTHAND ->
                        Stream.of(text(first.part(0)), first.parts().size() == 1 ? "" : operand(first.part(1)));
                    default -> term.parts().stream().map(Printer::operand);
                };
        return operator.layout().formatted(parts.toArray());
    }

    private static String operand(Term term) {
        boolean infix = term instanceof Node node
                && (node.form() instanceof Operator || node.form() instanceof Sort || node.is(Values.PUSH))
                && !TIGHT.contains(node.form());
        boolean negative = term instanceof Num number && number.value() < 0;
        return infix || negative ? "(" + text(term) + ")" : text(term);
    }

    private static String frame(Frame frame) {
        return frame.bindings().isEmpty()
                ? "ω"
                : frame.bindings().entrySet().stream()
                        .map(binding -> text(binding.getKey()) + " ↦ " + text(binding.getValue()))
                        .collect(Collectors.joining(", ", "{", "}"));
    }
}
