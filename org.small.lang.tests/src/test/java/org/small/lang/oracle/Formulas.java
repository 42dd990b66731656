package org.small.lang.oracle;

import static org.small.lang.oracle.Operator.AND;
import static org.small.lang.oracle.Operator.EQUAL;
import static org.small.lang.oracle.Operator.NOT;
import static org.small.lang.oracle.Operator.OR;
import static org.small.lang.oracle.Operator.UNEQUAL;

import java.util.List;
import java.util.Map;
import org.small.lang.oracle.Term.Name;
import org.small.lang.oracle.Term.Node;
import org.small.lang.oracle.Term.Num;

/** Draws formulas about some terms, and near misses of a formula. */
final class Formulas {
    private final Dice dice;
    private final List<Term> numbers;
    private final List<Term> truths;
    private final List<Form.Function> functions;

    /** Takes the terms that may be numbers, and those that may be truth values. */
    Formulas(Dice dice, List<Term> numbers, List<Term> truths, List<Form.Function> functions) {
        this.dice = dice;
        this.numbers = numbers;
        this.truths = truths;
        this.functions = functions;
    }

    Term number(int depth) {
        if (depth == 0 || dice.oneIn(2)) {
            return numbers.isEmpty() || dice.oneIn(6) ? dice.number() : dice.pick(numbers);
        }
        List<Term> operands = dice.shuffled(List.of(number(depth - 1), dice.oneIn(3) ? number(0) : dice.number()));
        if (!functions.isEmpty() && dice.oneIn(3)) {
            return new Node(
                    dice.pick(functions),
                    operands.stream().map(Formulas::asNatural).toList());
        }
        return new Node(dice.pick(Operator.ARITHMETIC), operands);
    }

    /** A name for an integer cannot be written in the place of a natural, but a sum can. */
    static Term asNatural(Term number) {
        return number instanceof Name name && name.sort() == Sort.INT ? Operator.PLUS.of(name, new Num(0)) : number;
    }

    Term formula(int depth) {
        return switch (depth == 0 ? 0 : dice.below(7)) {
            case 1, 2 -> OR.of(formula(depth - 1), formula(depth - 1));
            case 3 -> AND.of(formula(depth - 1), formula(depth - 1));
            case 4 -> NOT.of(formula(depth - 1));
            default -> dice.oneIn(2) ? comparison() : test(operand());
        };
    }

    private Term operand() {
        return !truths.isEmpty() && dice.oneIn(3) ? dice.pick(truths) : number(dice.oneIn(4) ? 1 : 0);
    }

    private Term comparison() {
        return dice.pick(Operator.COMPARISONS).of(number(1), dice.oneIn(3) ? number(1) : dice.number());
    }

    /** Asks what kind of value a term has. */
    private Term test(Term tested) {
        boolean ofTruth = truths.contains(tested) && (!numbers.contains(tested) || dice.oneIn(3));
        Term value = ofTruth ? Values.truth(dice.oneIn(2)) : dice.number();
        Term special = tested.is(Operator.LOOKUP) || tested.is(Operator.SHORTHAND) ? Values.BOTTOM : value;
        Sort sort = ofTruth ? Sort.BOOL : Sort.NAT;
        return dice.oneOf(
                ofTruth ? tested : sort.of(tested),
                sort.of(tested),
                NOT.of(sort.of(tested)),
                EQUAL.of(tested, special),
                UNEQUAL.of(tested, special),
                dice.oneOf(EQUAL, UNEQUAL).of(tested, value),
                Operator.AMONG.of(tested, special, ofTruth ? Values.TT : dice.number()));
    }

    /** A test of one of the terms that the formula is about. */
    Term testWithin(Term formula) {
        List<Term> mentioned =
                formula.subterms().stream().filter(numbers::contains).toList();
        return test(mentioned.isEmpty() ? operand() : dice.pick(mentioned));
    }

    /** A formula that says the same, a little less, or something a little different. */
    Term near(Term formula) {
        Term other = dice.oneIn(3) ? formula(0) : testWithin(formula);
        return switch (dice.below(11)) {
            case 0, 1 -> OR.of(formula, other);
            case 2, 3 -> OR.of(other, formula);
            case 4 -> NOT.of(NOT.of(formula));
            case 5 -> NOT.of(AND.of(NOT.of(formula), other));
            case 6 -> AND.of(formula, OR.of(other, NOT.of(other)));
            case 7 -> OR.of(AND.of(formula, other), AND.of(NOT.of(other), formula));
            case 8 -> UNEQUAL.of(formula, Values.FF);
            default -> slip(formula);
        };
    }

    /** The term with one number, name, truth value or operator changed, if the part drawn is one. */
    Term slip(Term term) {
        Term part = dice.pick(term.subterms());
        Term changed = part;
        if (part instanceof Num) {
            changed = dice.number();
        } else if (Sort.IDE.has(part)) {
            changed = part.equals(Values.X) ? Values.Y : Values.X;
        } else if (Sort.BOOL.has(part)) {
            changed = Values.truth(part.equals(Values.FF));
        } else if (Operator.ARITHMETIC.stream().anyMatch(part::is)) {
            changed = new Node(dice.pick(Operator.ARITHMETIC), part.parts());
        } else if (Operator.COMPARISONS.stream().anyMatch(part::is)) {
            changed = new Node(dice.pick(Operator.COMPARISONS), part.parts());
        }
        return term.replace(Map.of(part, changed));
    }
}
