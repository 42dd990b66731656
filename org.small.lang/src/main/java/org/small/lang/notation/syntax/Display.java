package org.small.lang.notation.syntax;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.small.lang.model.language.Conventions;
import org.small.lang.model.term.Form;
import org.small.lang.model.term.Node;
import org.small.lang.model.term.Operation;
import org.small.lang.model.term.Template;
import org.small.lang.model.term.Term;

/** Lays a construct out as its language prints it. What it gives is only for printing. */
final class Display {
    private final Conventions conventions;
    private final Map<Form, Form> forms = new HashMap<>();

    Display(Conventions conventions) {
        this.conventions = conventions;
    }

    /** A node whose form has the printed layout, with its arguments in that layout's order. */
    Node of(Node node) {
        Optional<Template> printed = conventions.printed(node.form());
        if (printed.isEmpty()
                || printed.get()
                        .equals(Conventions.DEFAULT.printed(printed.get().construct()))) {
            return node;
        }
        Template template = printed.get();
        Form form = forms.computeIfAbsent(
                node.form(),
                own -> Form.of(
                        own.operation(),
                        own.sort(),
                        template.layout(own.layout().slots()),
                        template.precedence(own.precedence())));
        Node single = node.is(Operation.UPDATE) && !template.repeats() ? oneByOne(node) : node;
        return new Node(form, template.written(single.arguments()));
    }

    /** An update of several keys as a chain of updates. */
    private static Node oneByOne(Node update) {
        Term store = update.argument(0);
        for (int i = 1; i < update.arity(); i += 2) {
            store = Node.of(update.form(), store, update.argument(i), update.argument(i + 1));
        }
        return (Node) store;
    }
}
