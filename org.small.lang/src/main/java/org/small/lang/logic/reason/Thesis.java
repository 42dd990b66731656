package org.small.lang.logic.reason;

import java.util.List;
import java.util.Map;
import org.small.lang.logic.kernel.Evaluator;
import org.small.lang.logic.kernel.Theorem;
import org.small.lang.model.term.BuiltIn;
import org.small.lang.model.term.Node;
import org.small.lang.model.term.Term;
import org.small.lang.model.term.Terms;

/** What a `prove` line claims. */
public sealed interface Thesis {
    List<Term> sides();

    /** Whether the two sides come to the same. It throws where that depends on an arbitrary value. */
    boolean sidesAgree(Values values);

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
        public boolean sidesAgree(Values values) {
            List<Theorem> ones = values.results(left);
            List<Theorem> others = values.results(right);
            return isWithin(ones, others, values) && isWithin(others, ones, values);
        }

        private static boolean isWithin(List<Theorem> some, List<Theorem> all, Values values) {
            return some.stream()
                    .allMatch(
                            one -> all.stream().anyMatch(other -> endAlike(one.judgment(), other.judgment(), values)));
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
        public boolean sidesAgree(Values values) {
            return Evaluator.holds(values.work(Node.of(BuiltIn.EQUAL, left, right)));
        }

        @Override
        public Equality with(Map<Term, Term> values) {
            return new Equality(Terms.substitute(left, values), Terms.substitute(right, values));
        }
    }
}
