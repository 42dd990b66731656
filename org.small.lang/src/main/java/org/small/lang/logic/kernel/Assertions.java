package org.small.lang.logic.kernel;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.small.lang.model.limit.Budget;
import org.small.lang.model.term.BuiltIn;
import org.small.lang.model.term.Form;
import org.small.lang.model.term.Ident;
import org.small.lang.model.term.Node;
import org.small.lang.model.term.Num;
import org.small.lang.model.term.Sort;
import org.small.lang.model.term.Term;
import org.small.lang.model.term.Terms;
import org.small.lang.model.term.Unknown;

/**
 * Reads an assertion of a language as the formula that mathematics means by its symbols. Each product of identifiers
 * becomes one arbitrary integer, so that the formula is linear.
 */
final class Assertions {
    private static final Map<String, Form> COMPARISONS = Map.of(
            "<",
            BuiltIn.LESS,
            "≤",
            BuiltIn.AT_MOST,
            "<=",
            BuiltIn.AT_MOST,
            ">",
            BuiltIn.GREATER,
            "≥",
            BuiltIn.AT_LEAST,
            ">=",
            BuiltIn.AT_LEAST,
            "=",
            BuiltIn.EQUAL,
            "==",
            BuiltIn.EQUAL);

    private final Map<Term, List<String>> products = new LinkedHashMap<>();
    private final Budget budget;
    private final Node claim;

    /** Takes the claim that its one argument is valid. */
    Assertions(Node claim, Budget budget) {
        this.claim = claim;
        this.budget = budget;
    }

    /** The arbitrary integers of the formulas so far, each with the identifiers that it is the product of. */
    Map<Term, List<String>> products() {
        return products;
    }

    /** Throws {@link NoValue} at a symbol that has no fixed meaning, such as a quantifier or a function. */
    Term formula(Term assertion) {
        List<Term> parts = operands(assertion);
        String symbol = symbol(assertion);
        if (parts.size() == 2 && COMPARISONS.containsKey(symbol)) {
            return comparison(COMPARISONS.get(symbol), parts);
        }
        return switch (symbol + parts.size()) {
            case "true0", "tt0", "⊤0" -> BuiltIn.TRUE;
            case "false0", "ff0", "⊥0" -> BuiltIn.FALSE;
            case "()1" -> formula(parts.get(0));
            case "≠2", "!=2", "<>2" -> not(comparison(BuiltIn.EQUAL, parts));
            case "¬1", "!1", "~1", "not1" -> not(formula(parts.get(0)));
            case "∧2", "&2", "&&2", "and2" -> Node.of(BuiltIn.AND, formula(parts.get(0)), formula(parts.get(1)));
            case "∨2", "||2", "or2" -> Node.of(BuiltIn.OR, formula(parts.get(0)), formula(parts.get(1)));
            case "⇒2", "=>2", "→2", "->2" -> Node.of(BuiltIn.OR, not(formula(parts.get(0))), formula(parts.get(1)));
            default -> throw unknown();
        };
    }

    private static Term not(Term formula) {
        return Node.of(BuiltIn.NOT, formula);
    }

    private Term comparison(Form relation, List<Term> sides) {
        Term sum = Num.of(0);
        Polynomial excess = number(sides.get(0)).plus(number(sides.get(1)).negated());
        for (Map.Entry<List<String>, BigInteger> part : excess.coefficients().entrySet()) {
            Term coefficient = new Num(part.getValue());
            sum = Node.of(
                    BuiltIn.ADD,
                    sum,
                    part.getKey().isEmpty()
                            ? coefficient
                            : Node.of(BuiltIn.MULTIPLY, coefficient, product(part.getKey())));
        }
        return Node.of(relation, sum, Num.of(0));
    }

    private Term product(List<String> names) {
        Term product = new Unknown(String.join("×", names), Sort.INT);
        products.put(product, names);
        return product;
    }

    private Polynomial number(Term expression) {
        if (expression instanceof Num number) {
            return Polynomial.of(number.value());
        } else if (expression instanceof Ident name) {
            return Polynomial.of(name.name());
        }
        List<Term> parts = operands(expression);
        return switch (symbol(expression) + parts.size()) {
            case "()1" -> number(parts.get(0));
            case "-1" -> number(parts.get(0)).negated();
            case "+2" -> number(parts.get(0)).plus(number(parts.get(1)));
            case "-2" -> number(parts.get(0)).plus(number(parts.get(1)).negated());
            case "*2", "×2", "⋆2", "·2" -> number(parts.get(0)).times(number(parts.get(1)), budget);
            default -> throw unknown();
        };
    }

    /** In a form such as `a op a` the symbol is that of the middle argument. */
    private static boolean hasOperatorSlot(Term term) {
        return term instanceof Node node
                && node.arity() == 3
                && node.form().layout().symbols().isEmpty();
    }

    private String symbol(Term term) {
        if (!(term instanceof Node node)) {
            throw unknown();
        }
        return hasOperatorSlot(node)
                ? symbol(node.argument(1))
                : String.join("", node.form().layout().symbols());
    }

    private static List<Term> operands(Term term) {
        List<Term> parts = List.copyOf(Terms.parts(term));
        return hasOperatorSlot(term) ? List.of(parts.get(0), parts.get(2)) : parts;
    }

    private NoValue unknown() {
        return new NoValue(NoValue.Reason.UNSETTLED, claim);
    }
}
