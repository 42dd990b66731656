package org.small.lang.oracle;

import static org.small.lang.oracle.Values.BOTTOM;
import static org.small.lang.oracle.Values.FF;
import static org.small.lang.oracle.Values.NO_VALUE;
import static org.small.lang.oracle.Values.TT;
import static org.small.lang.oracle.Values.truth;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.small.lang.oracle.Form.Construct;
import org.small.lang.oracle.Term.Name;
import org.small.lang.oracle.Term.Node;
import org.small.lang.oracle.Term.Num;

/** Works a term out, where each of its names has a value. */
final class Evaluator {
    private static final long LARGEST_NUMBER = 1_000_000;
    private static final int LARGEST_PHRASE = 80;

    private final Language language;
    private final Interpreter interpreter;

    Evaluator(Language language, Interpreter interpreter) {
        this.language = language;
        this.interpreter = interpreter;
    }

    boolean isTrue(Term formula, Map<Name, Term> values) {
        return value(formula, values).equals(TT);
    }

    Term value(Term term, Map<Name, Term> values) {
        if (term instanceof Name name) {
            return Objects.requireNonNull(values.get(name), name.text());
        }
        if (!(term instanceof Node node) || node.parts().isEmpty()) {
            return term;
        }
        List<Term> parts = new ArrayList<>();
        node.parts().forEach(part -> parts.add(value(part, values)));
        if (node.is(Operator.OR)) {
            return connect(parts, TT, FF);
        } else if (node.is(Operator.AND)) {
            return connect(parts, FF, TT);
        }
        return parts.contains(NO_VALUE) ? NO_VALUE : apply(new Node(node.form(), parts));
    }

    /** One side can decide, even where the other has no value. */
    private static Term connect(List<Term> sides, Term deciding, Term neutral) {
        if (sides.contains(deciding)) {
            return deciding;
        }
        return sides.stream().allMatch(neutral::equals) ? neutral : NO_VALUE;
    }

    private Term apply(Node node) {
        if (node.form() instanceof Operator operator) {
            return operate(operator, node);
        } else if (node.form() instanceof Sort sort) {
            return truth(sort.has(node.part(0)));
        } else if (node.form() instanceof Form.Function function) {
            return call(function, node);
        } else if (node.form() instanceof Construct construct) {
            return build(construct, node);
        }
        return node;
    }

    private static Term build(Construct construct, Node node) {
        if (construct.sort() == Sort.EXP && node.subterms().size() > LARGEST_PHRASE) {
            throw new Undecided();
        }
        boolean fits = IntStream.range(0, node.parts().size())
                .allMatch(i -> construct.slots().get(i).has(node.part(i)));
        return fits ? node : NO_VALUE;
    }

    private Term call(Form.Function function, Node call) {
        for (Rule candidate : language.functionCases()) {
            Map<Name, Term> values = new HashMap<>();
            if (Interpreter.match(candidate.head(), call, values)
                    && candidate.premises().stream().allMatch(guard -> isTrue(guard, values))) {
                Term result = value(candidate.result(), values);
                return function.result().has(result) ? result : NO_VALUE;
            }
        }
        return NO_VALUE;
    }

    private Term operate(Operator operator, Node node) {
        Term first = node.part(0);
        return switch (operator) {
            case EQUAL -> truth(first.equals(node.part(1)));
            case UNEQUAL -> truth(!first.equals(node.part(1)));
            case AMONG -> truth(first.equals(node.part(1)) || first.equals(node.part(2)));
            case NOT -> Sort.BOOL.has(first) ? truth(first.equals(FF)) : NO_VALUE;
            case LOOKUP -> Values.lookup(first, node.part(1));
            case UPDATE -> Sort.VAL.has(node.part(1)) ? Values.update(first, node.part(1), node.part(2)) : NO_VALUE;
            case YIELDS -> truth(interpreter.results(first).contains(node.part(1)));
            case STUCK -> truth(interpreter.results(first).isEmpty());
            case SHORTHAND -> onlyResult(first);
            default ->
                first instanceof Num left && node.part(1) instanceof Num right
                        ? calculate(operator, left.value(), right.value())
                        : NO_VALUE;
        };
    }

    /** The manual gives a shorthand no meaning where there are several results. */
    private Term onlyResult(Term question) {
        Set<Term> results = interpreter.results(question);
        if (results.size() > 1) {
            throw new Undecided();
        }
        return results.stream().findFirst().orElse(BOTTOM);
    }

    private Term calculate(Operator operator, long left, long right) {
        return switch (operator) {
            case PLUS -> number(left + right);
            case MINUS -> number(left - right);
            case TIMES -> number(left * right);
            case DIV -> right == 0 ? NO_VALUE : number(left / right);
            case MOD -> right == 0 ? NO_VALUE : number(left % right);
            case LESS -> truth(left < right);
            case AT_MOST -> truth(left <= right);
            case GREATER -> truth(left > right);
            case AT_LEAST -> truth(left >= right);
            default -> throw new IllegalArgumentException(operator.name());
        };
    }

    private Term number(long value) {
        if (Math.abs(value) > LARGEST_NUMBER) {
            throw new Undecided();
        }
        return value < 0 && !language.hasIntegers() ? NO_VALUE : new Num(value);
    }
}
