package org.small.lang.notation.syntax;

import java.util.ArrayList;
import java.util.List;
import org.small.lang.model.term.Operation;
import org.small.lang.model.term.Sort;
import org.small.lang.model.term.Term;

/**
 * Decides whether ∧, ∨ and ¬ beside an equation join formulas, as in `σ(x) = tt ∨ σ(x) > 0`, or calculate a truth value
 * on one of its sides, as in `b'' = b ∨ b'`. It goes by how the text looks, and never by which reading is true.
 */
final class Connectives {
    /** The cost of ∧ or ∨ between formulas. A calculation is free, so `tt ∧ ff = ff` is one equation. */
    static final int JOINING = 1;
    /** The cost of ¬ before a formula, which must also lose to a phrase such as `!x`. */
    static final int DENYING = 2;

    private static final int UNMEANT = 1000;

    private enum Reading {
        CALCULATION,
        FORMULAS,
        EITHER
    }

    private enum Operand {
        /** `tt`, `ff` or `?`. */
        CONSTANT,
        /** A name or a call that is always a truth value. */
        TRUTH,
        /** What may also be another value, as `σ(x)` may. */
        VALUE,
        /** A comparison, or a formula in parentheses. */
        STATEMENT
    }

    private Connectives() {}

    /** What it costs to read these as the sides of one relation. Readings that may both be meant cost the same. */
    static int price(Operation relation, List<Tree> sides) {
        int price = 0;
        int count = relation == Operation.ONE_OF ? 1 : sides.size();
        for (int i = 0; i < count; i++) {
            Tree side = sides.get(i);
            if (!side.isConnective()) {
                continue;
            }
            List<Operand> operands = new ArrayList<>();
            collect(side, operands);
            if (operands.stream().allMatch(Operand.CONSTANT::equals) && isAmongTruthValues(sides)) {
                return 0;
            }
            boolean equation = relation == Operation.EQUAL || relation == Operation.DIFFERENT;
            Reading reading = equation && isAmongTruthValues(sides) ? reading(sides, i, operands) : Reading.FORMULAS;
            if (reading == Reading.FORMULAS) {
                price += UNMEANT;
            } else if (reading == Reading.EITHER && !side.term().has(Term.VARIABLE)) {
                // In a rule it is the calculation, which is how a rule determines a variable.
                price += side.children().size() == 1 ? DENYING : JOINING;
            }
        }
        return price;
    }

    private static boolean isAmongTruthValues(List<Tree> sides) {
        return sides.stream().allMatch(side -> side.fits().get(Sort.BOOL.index()));
    }

    private static Reading reading(List<Tree> sides, int index, List<Operand> operands) {
        Operand first = operands.get(0);
        Operand last = operands.get(operands.size() - 1);
        if (index == 0) {
            return atEnd(last, first, kind(sides.get(1)) == Operand.VALUE && last == Operand.VALUE, Reading.FORMULAS);
        } else if (index == sides.size() - 1) {
            return atEnd(first, last, false, first == Operand.TRUTH ? Reading.EITHER : Reading.FORMULAS);
        } else if (operands.size() == 1 || (first == Operand.STATEMENT && last == Operand.STATEMENT)) {
            return Reading.CALCULATION;
        } else if (first != last) {
            return Reading.FORMULAS;
        }
        // `a = b ∧ c = tt` is a chain that ends in its value, or two equations.
        boolean givesValue = kind(sides.get(index + 1)) == Operand.CONSTANT;
        return first == Operand.TRUTH || (first == Operand.VALUE && givesValue) ? Reading.EITHER : Reading.FORMULAS;
    }

    /** For an outer side. Read as formulas, the near operand is in the equation, and the far one stands alone. */
    private static Reading atEnd(Operand near, Operand far, boolean equatesValues, Reading besideStatement) {
        if (far == Operand.STATEMENT && near != Operand.STATEMENT) {
            return besideStatement;
        }
        return equatesValues ? Reading.EITHER : Reading.CALCULATION;
    }

    private static void collect(Tree tree, List<Operand> operands) {
        if (tree.isConnective()) {
            tree.children().forEach(child -> collect(child, operands));
        } else {
            operands.add(kind(tree));
        }
    }

    private static Operand kind(Tree tree) {
        Term term = tree.term();
        if (!term.has(~Term.HOLE) || isOfConstants(tree)) {
            return Operand.CONSTANT;
        } else if (!tree.sort().equals(Sort.BOOL)) {
            return Operand.VALUE;
        }
        boolean named = tree.isLeaf() || term.is(Operation.CALL) || term.is(Operation.LOOKUP);
        return named || term.is(Operation.SHORTHAND) ? Operand.TRUTH : Operand.STATEMENT;
    }

    /** Such as `(tt ∨ ff)`. */
    private static boolean isOfConstants(Tree tree) {
        if (tree.isLeaf() || tree.children().isEmpty()) {
            return tree.term().isConcrete() && tree.fits().get(Sort.BOOL.index());
        }
        Term term = tree.term();
        boolean logical = term.is(Operation.AND) || term.is(Operation.OR) || term.is(Operation.NOT);
        return logical && tree.children().stream().allMatch(Connectives::isOfConstants);
    }
}
