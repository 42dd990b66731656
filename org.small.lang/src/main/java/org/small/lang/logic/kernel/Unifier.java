package org.small.lang.logic.kernel;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.small.lang.model.limit.Limit;
import org.small.lang.model.limit.Limits;
import org.small.lang.model.term.Kinds;
import org.small.lang.model.term.Node;
import org.small.lang.model.term.Signature;
import org.small.lang.model.term.Table;
import org.small.lang.model.term.Term;
import org.small.lang.model.term.Terms;
import org.small.lang.model.term.Variable;

/** Makes terms equal by giving values to their variables, as few as will do. */
public final class Unifier {
    private final Signature signature;
    private final Limits limits;
    private final Map<Term, Term> values = new HashMap<>();

    private Unifier(Signature signature, Limits limits) {
        this.signature = signature;
        this.limits = limits;
    }

    /** Takes terms without operations. No value that it gives holds a variable that has a value. */
    public static Optional<Map<Term, Term>> of(Term one, Term other, Signature signature, Limits limits) {
        Unifier unifier = new Unifier(signature, limits);
        return unifier.unify(one, other) ? Optional.of(unifier.values) : Optional.empty();
    }

    private boolean unify(Term oneWritten, Term otherWritten) {
        Term one = values.getOrDefault(oneWritten, oneWritten);
        Term other = values.getOrDefault(otherWritten, otherWritten);
        if (one.equals(other)) {
            return true;
        } else if (one instanceof Variable wide
                && !(other instanceof Variable narrow && !signature.includes(wide.sort(), narrow.sort()))) {
            return bind(wide, other);
        } else if (other instanceof Variable variable) {
            return bind(variable, one);
        } else if (one instanceof Table left && other instanceof Table right) {
            return left.entries().keySet().equals(right.entries().keySet())
                    && left.entries().keySet().stream()
                            .allMatch(key -> unify(
                                    left.entries().get(key), right.entries().get(key)));
        }
        return one instanceof Node left
                && other instanceof Node right
                && left.form().equals(right.form())
                && IntStream.range(0, left.arity()).allMatch(i -> unify(left.argument(i), right.argument(i)));
    }

    private boolean bind(Variable variable, Term term) {
        Term value = Terms.substitute(term, values);
        limits.check(Limit.TERM_SIZE, value.size());
        boolean fits = value instanceof Variable other
                ? signature.overlap(variable.sort(), other.sort())
                : Kinds.of(value) == Kinds.NONE || signature.hasKind(variable.sort(), Kinds.of(value));
        if (!fits || Terms.variables(value).contains(variable)) {
            return false;
        }
        values.replaceAll((earlier, its) -> Terms.substitute(its, Map.of(variable, value)));
        values.put(variable, value);
        return true;
    }
}
