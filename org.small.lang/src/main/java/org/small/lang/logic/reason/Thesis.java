package org.small.lang.logic.reason;

import java.util.List;
import java.util.Map;
import org.small.lang.logic.kernel.Evaluator;
import org.small.lang.logic.kernel.Proposition;
import org.small.lang.model.term.BuiltIn;
import org.small.lang.model.term.Node;
import org.small.lang.model.term.Term;
import org.small.lang.model.term.Terms;

/** What a `prove` line claims. */
public sealed interface Thesis {
    List<Term> sides();

    /** That the two sides come to the same. */
    Proposition agreement();

    /** Throws {@link NoValue} where that depends on an arbitrary value. */
    default boolean sidesAgree(Values values) {
        return values.decision().holds(agreement());
    }

    Thesis with(Map<Term, Term> values);

    /** Two questions that always end alike; or, if it is denied, that somewhere do not. */
    record Equivalence(Node left, Node right, boolean denied) implements Thesis {
        @Override
        public List<Term> sides() {
            return List.of(left, right);
        }

        public List<Node> questions() {
            return List.of(left, right);
        }

        @Override
        public Proposition agreement() {
            return new Proposition.Equivalent(left, right);
        }

        public static boolean endAlike(Node one, Node other, Values values) {
            Evaluator evaluator = values.kernel().evaluator();
            return values.kernel().language().judgment(one).outputs().stream()
                    .allMatch(i -> Evaluator.holds(
                            evaluator.equal(evaluator.value(one.argument(i)), evaluator.value(other.argument(i)))));
        }

        @Override
        public Equivalence with(Map<Term, Term> values) {
            return new Equivalence(
                    (Node) Terms.substitute(left, values), (Node) Terms.substitute(right, values), denied);
        }
    }

    /** Two frames or states, as they are written. */
    record Equality(Term left, Term right) implements Thesis {
        @Override
        public List<Term> sides() {
            return List.of(left, right);
        }

        @Override
        public Proposition agreement() {
            return new Proposition.Holds(Node.of(BuiltIn.EQUAL, left, right));
        }

        @Override
        public Equality with(Map<Term, Term> values) {
            return new Equality(Terms.substitute(left, values), Terms.substitute(right, values));
        }
    }
}
