package org.small.lang.oracle;

import static org.small.lang.oracle.Operator.EQUAL;
import static org.small.lang.oracle.Operator.LOOKUP;
import static org.small.lang.oracle.Operator.UNEQUAL;
import static org.small.lang.oracle.Operator.UPDATE;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.small.lang.oracle.Claim.Case;
import org.small.lang.oracle.Claim.Fact;
import org.small.lang.oracle.Claim.Sameness;
import org.small.lang.oracle.Term.Name;

/** Draws equations of two frames or two states of `java-commands`, proved by cases on an arbitrary name. */
final class Equations {
    private static final Name NAME = Sort.IDE.name("");
    private static final Name OTHER_NAME = Sort.IDE.name("1");

    private final Interpreter interpreter;
    private final Dice dice;

    Equations(Interpreter interpreter, Dice dice) {
        this.interpreter = interpreter;
        this.dice = dice;
    }

    Exercise draw() {
        Name store = dice.oneOf(Sort.FRAME, Sort.STATE).name("");
        Term first = dice.oneOf(Values.X, OTHER_NAME);
        Term second = dice.oneOf(first, first, Values.Y);
        Term value = dice.oneOf(dice.number(), dice.number(), LOOKUP.of(store, first), Sort.VAL.name(""));
        Term number = dice.number();
        Term once = UPDATE.of(store, value, first);
        Term twice = UPDATE.of(once, number, second);
        Term onlySecond = UPDATE.of(store, number, second);
        List<Term> sides = dice.oneOf(
                List.of(twice, onlySecond),
                List.of(onlySecond, twice),
                List.of(twice, UPDATE.of(onlySecond, value, first)),
                List.of(once, store));
        if (store.sort() == Sort.STATE && dice.oneIn(5)) {
            // Every name has the same value on both sides, and yet the stacks may differ.
            Term top = dice.oneOf(Values.EMPTY_FRAME, UPDATE.of(Values.EMPTY_FRAME, number, first));
            sides = List.of(Values.PUSH.of(top, store), dice.oneOf(Values.PUSH.of(top, once), store, twice));
        }
        Term old = LOOKUP.of(store, first);
        List<Term> assumptions = dice.shuffled(List.of(
                        Sort.VAL.of(old),
                        EQUAL.of(old, dice.oneOf(value, Values.BOTTOM)),
                        Sort.NAT.of(LOOKUP.of(store, second)),
                        dice.oneOf(EQUAL, UNEQUAL).of(OTHER_NAME, Values.Y)))
                .subList(0, dice.below(3));
        List<Case> cases = new ArrayList<>();
        for (List<Term> conditions : splits(store, first, second)) {
            List<Term> middles = List.of(number, value, LOOKUP.of(store, NAME), Values.BOTTOM);
            chain(sides, middles, Lists.join(assumptions, conditions))
                    .filter(it -> !dice.oneIn(20))
                    .ifPresent(chain -> cases.add(new Case(conditions, List.of(chain))));
        }
        Claim proof = new Sameness(sides.get(0), sides.get(1), cases);
        return new Exercise(JavaCommands.LANGUAGE, assumptions, List.of(proof));
    }

    private static List<List<Term>> splits(Name store, Term first, Term second) {
        Term notSecond = UNEQUAL.of(NAME, second);
        List<List<Term>> byName = List.of(
                List.of(EQUAL.of(NAME, second)),
                List.of(notSecond, EQUAL.of(NAME, first)),
                List.of(notSecond, UNEQUAL.of(NAME, first)));
        if (store.sort() == Sort.FRAME) {
            return byName;
        }
        // An update of a stack changes only a name that it has.
        List<List<Term>> splits = new ArrayList<>();
        for (List<Term> conditions : byName) {
            for (Operator test : List.of(EQUAL, UNEQUAL)) {
                splits.add(Lists.join(conditions, List.of(test.of(LOOKUP.of(store, NAME), Values.BOTTOM))));
            }
        }
        return splits;
    }

    /** `left(z) = middle = right(z)`, with a middle that suits the left side in some model. */
    private Optional<Claim> chain(List<Term> sides, List<Term> middles, List<Term> conditions) {
        Term left = LOOKUP.of(sides.get(0), NAME);
        Term right = LOOKUP.of(sides.get(1), NAME);
        Optional<Map<Name, Term>> model =
                Models.drawn(dice, interpreter).find(conditions, Lists.join(middles, List.of(left)), it -> true);
        return middles.stream()
                .filter(middle ->
                        model.isPresent() && interpreter.evaluator().isTrue(EQUAL.of(left, middle), model.get()))
                .findFirst()
                .map(middle -> new Fact(
                        Operator.AND.of(EQUAL.of(left, middle), EQUAL.of(middle, right)),
                        Printer.text(EQUAL.of(left, middle)) + " = " + Printer.text(right)));
    }
}
