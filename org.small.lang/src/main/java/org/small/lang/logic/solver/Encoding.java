package org.small.lang.logic.solver;

import de.uni_freiburg.informatik.ultimate.logic.ConstantTerm;
import de.uni_freiburg.informatik.ultimate.logic.Rational;
import de.uni_freiburg.informatik.ultimate.logic.Script;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import org.small.lang.model.term.BuiltIn;
import org.small.lang.model.term.Kinds;
import org.small.lang.model.term.Node;
import org.small.lang.model.term.Num;
import org.small.lang.model.term.Operation;
import org.small.lang.model.term.Term;

/** Writes terms for SMTInterpol. Whatever is not linear becomes a free constant, so the result only ever says less. */
final class Encoding {
    /** A term of the solver's, under a name that does not clash with ours. */
    private record Smt(de.uni_freiburg.informatik.ultimate.logic.Term term) {}

    private final Script script;
    private final Function<Term, BitSet> kinds;
    private final Map<Term, Smt> encoded = new HashMap<>();
    private final Map<Object, Smt> constants = new LinkedHashMap<>();

    Encoding(Script script, Function<Term, BitSet> kinds) {
        this.script = script;
        this.kinds = kinds;
    }

    void require(Term formula) {
        script.assertTerm(encode(formula).term());
    }

    Map<Term, BigInteger> model() {
        Map<Term, BigInteger> values = new LinkedHashMap<>();
        constants.forEach((meaning, constant) -> {
            if (meaning instanceof Term term
                    && script.getModel().evaluate(constant.term()) instanceof ConstantTerm value
                    && value.getValue() instanceof Rational number) {
                values.put(term, number.numerator());
            }
        });
        return values;
    }

    private Smt encode(Term term) {
        if (!encoded.containsKey(term)) {
            encoded.put(
                    term,
                    term instanceof Num number
                            ? numeral(number.value())
                            : term instanceof Node node ? operation(node) : free(term, term));
        }
        return encoded.get(term);
    }

    private Smt operation(Node node) {
        return switch (node.form().operation()) {
            case CONSTRUCT -> apply(node.equals(BuiltIn.TRUE) ? "true" : "false");
            case NOT -> apply("not", node);
            case AND -> apply("and", node);
            case OR -> apply("or", node);
            case LESS -> apply("<", node);
            case AT_MOST -> apply("<=", node);
            case GREATER -> apply(">", node);
            case AT_LEAST -> apply(">=", node);
            case ADD -> apply("+", node);
            case SUBTRACT -> apply("-", node);
            case EQUAL ->
                all(node, Kinds.NATURAL, Kinds.NEGATIVE) || all(node, Kinds.TRUE, Kinds.FALSE)
                        ? apply("=", node)
                        : free(node, node);
            case MULTIPLY ->
                node.arguments().stream().anyMatch(Num.class::isInstance)
                        ? apply("*", node)
                        : free(new HashSet<>(node.arguments()), node);
            case DIVIDE, MODULO ->
                node.argument(1) instanceof Num divisor && divisor.value().signum() != 0
                        ? towardsZero(node)
                        : free(node, node);
            default -> free(node, node);
        };
    }

    /** The solver's remainder is never negative, where ours has the sign of the dividend. */
    private Smt towardsZero(Node division) {
        String operator = division.is(Operation.DIVIDE) ? "div" : "mod";
        Smt dividend = encode(division.argument(0));
        Smt divisor = encode(division.argument(1));
        return apply(
                "ite",
                apply(">=", dividend, numeral(BigInteger.ZERO)),
                apply(operator, dividend, divisor),
                apply("-", apply(operator, apply("-", dividend), divisor)));
    }

    private boolean all(Node equation, int first, int last) {
        return equation.arguments().stream().allMatch(side -> isWithin(side, first, last));
    }

    private boolean isWithin(Term term, int first, int last) {
        return kinds.apply(term).stream().allMatch(kind -> first <= kind && kind <= last);
    }

    /** Terms with the same meaning get the same constant. */
    private Smt free(Object meaning, Term term) {
        if (!constants.containsKey(meaning)) {
            String name = "c" + constants.size();
            boolean number = isWithin(term, Kinds.NATURAL, Kinds.NEGATIVE);
            script.declareFun(name, Script.EMPTY_SORT_ARRAY, script.sort(number ? "Int" : "Bool"));
            constants.put(meaning, apply(name));
            if (number && !kinds.apply(term).get(Kinds.NEGATIVE)) {
                script.assertTerm(
                        apply(">=", apply(name), numeral(BigInteger.ZERO)).term());
            } else if (number && !kinds.apply(term).get(Kinds.NATURAL)) {
                script.assertTerm(
                        apply("<", apply(name), numeral(BigInteger.ZERO)).term());
            }
        }
        return constants.get(meaning);
    }

    private Smt numeral(BigInteger value) {
        return new Smt(Rational.valueOf(value, BigInteger.ONE).toTerm(script.sort("Int")));
    }

    private Smt apply(String function, Node node) {
        return apply(function, node.arguments().stream().map(this::encode).toArray(Smt[]::new));
    }

    private Smt apply(String function, Smt... arguments) {
        return new Smt(script.term(
                function,
                Arrays.stream(arguments)
                        .map(Smt::term)
                        .toArray(de.uni_freiburg.informatik.ultimate.logic.Term[]::new)));
    }
}
