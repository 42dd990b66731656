package org.small.lang.oracle;

import java.util.List;
import org.small.lang.oracle.Term.Node;

/** A rule, whose head is a question, or a case of a function, whose head is a call. Premises are in working order. */
record Rule(String name, Term head, Term result, List<Term> premises) {
    Rule(String name, Term head, Term result, Term... premises) {
        this(name, head, result, List.of(premises));
    }

    Form form() {
        return ((Node) head).form();
    }

    String text() {
        if (form() instanceof Form.Function) {
            String guard = premises.isEmpty() ? "" : " when " + Printer.list(premises);
            return "  %s = %s%s\n".formatted(Printer.text(head), Printer.text(result), guard);
        }
        String above = premises.isEmpty() ? "" : Printer.list(premises) + "\n";
        return "\n%s────── (%s)\n%s\n".formatted(above, name, Printer.text(Operator.YIELDS.of(head, result)));
    }
}
