package org.small.lang.logic.search;

import org.small.lang.logic.kernel.Bindings;
import org.small.lang.logic.kernel.Theorem;
import org.small.lang.model.language.Rule;
import org.small.lang.model.term.Node;
import org.small.lang.model.term.Term;

/** Why a question has no result. */
public sealed interface Failure {
    Node question();

    record NoRule(Node question) implements Failure {}

    /** A side condition, or the working out of a term, fails under these bindings. */
    record Condition(Node question, Rule rule, Term condition, Bindings bindings) implements Failure {}

    /** A premise has a result, but not one that the rule can use. */
    record Result(Node question, Rule rule, Node wanted, Bindings bindings, Theorem found) implements Failure {}

    /** No instance of this judgment has a derivation. Its outputs count too, and it may hold variables. */
    record Underivable(Node question) implements Failure {}

    /** The question comes up again in its own derivation, which therefore never ends. */
    record Circular(Node question) implements Failure {}
}
