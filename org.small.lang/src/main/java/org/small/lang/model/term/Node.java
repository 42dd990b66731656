package org.small.lang.model.term;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** A form applied to arguments. Two concrete nodes that differ only in the names that they bind are equal. */
public final class Node implements Term {
    private final Form form;
    private final List<Term> arguments;
    private final int traits;
    private final int size;
    private final int hash;

    public Node(Form form, List<? extends Term> arguments) {
        this.form = form;
        this.arguments = List.copyOf(arguments);
        this.traits = form.operation().traits() | Terms.traits(this.arguments);
        this.size = Terms.size(this.arguments);
        int mixed = form.hashCode();
        for (Term argument : this.arguments) {
            mixed = Terms.mix(mixed, form.binds() ? BoundNames.hash(argument) : argument.hashCode());
        }
        this.hash = mixed;
    }

    public static Node of(Form form, Term... arguments) {
        return new Node(form, List.of(arguments));
    }

    public Form form() {
        return form;
    }

    public List<Term> arguments() {
        return arguments;
    }

    public Term argument(int index) {
        return arguments.get(index);
    }

    public int arity() {
        return arguments.size();
    }

    public Node map(UnaryOperator<Term> change) {
        List<Term> changed = new ArrayList<>(arguments.size());
        for (Term argument : arguments) {
            changed.add(change.apply(argument));
        }
        return new Node(form, changed);
    }

    public Node with(int index, Term argument) {
        List<Term> changed = new ArrayList<>(arguments);
        changed.set(index, argument);
        return new Node(form, changed);
    }

    @Override
    public int traits() {
        return traits;
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public boolean equals(Object other) {
        return this == other
                || (other instanceof Node node
                        && hash == node.hash
                        && form.equals(node.form)
                        && ((form.binds() && isConcrete() && node.isConcrete())
                                ? BoundNames.areAlike(this, node)
                                : arguments.equals(node.arguments)));
    }

    @Override
    public int hashCode() {
        return hash;
    }

    @Override
    public String toString() {
        return form + arguments.toString();
    }
}
