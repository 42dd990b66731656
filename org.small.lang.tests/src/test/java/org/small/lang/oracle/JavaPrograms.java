package org.small.lang.oracle;

import static org.small.lang.oracle.JavaCommands.ASSIGN;
import static org.small.lang.oracle.JavaCommands.BLOCK;
import static org.small.lang.oracle.JavaCommands.COM;
import static org.small.lang.oracle.JavaCommands.EXP;
import static org.small.lang.oracle.JavaCommands.IF;
import static org.small.lang.oracle.JavaCommands.NEGATION;
import static org.small.lang.oracle.JavaCommands.PARENTHESES;
import static org.small.lang.oracle.JavaCommands.SEQUENCE;
import static org.small.lang.oracle.JavaCommands.TRUE;
import static org.small.lang.oracle.JavaCommands.WHILE;

import java.util.ArrayList;
import java.util.List;
import org.small.lang.oracle.Claim.Fact;
import org.small.lang.oracle.Term.Name;
import org.small.lang.oracle.Term.Node;
import org.small.lang.oracle.Term.Num;

/** Draws questions in `java-commands`, over the variables x and y of an arbitrary state. */
final class JavaPrograms implements Subject {
    private static final Name STATE = Sort.STATE.name("");
    private static final List<String> ARITHMETIC = List.of("+", "+", "-", "-", "*", "/", "%");
    private static final List<String> RELATIONS = List.of("==", "!=", "<", "<=", ">", ">=");

    private final Dice dice;

    JavaPrograms(Dice dice) {
        this.dice = dice;
    }

    @Override
    public Language language() {
        return JavaCommands.LANGUAGE;
    }

    @Override
    public Term question() {
        Term state = dice.oneIn(6)
                ? dice.oneOf(
                        Operator.UPDATE.of(STATE, dice.number(), variable()),
                        Values.PUSH.of(Values.EMPTY_FRAME.with(variable(), dice.number()), STATE))
                : STATE;
        return dice.oneIn(4) ? EXP.of(expression(), state) : COM.of(command(dice.below(3)), state);
    }

    @Override
    public Term alike(Term question) {
        Term phrase = question.part(0);
        Term rewritten = question.is(COM) ? alikeCommand(phrase) : alikeExpression(phrase);
        return Printer.arrow(question).of(rewritten, question.part(1));
    }

    @Override
    public Formulas formulasAbout(List<Term> terms) {
        Term x = Operator.LOOKUP.of(STATE, Values.X);
        Term y = Operator.LOOKUP.of(STATE, Values.Y);
        List<Term> atoms = new ArrayList<>(List.of(x, x, x, y, y));
        atoms.add(Operator.SHORTHAND.of(EXP.of(expression(), STATE)));
        if (dice.oneIn(3)) {
            atoms.add(Operator.LOOKUP.of(
                    Operator.UPDATE.of(STATE, dice.oneOf(x, y, dice.number()), variable()), variable()));
        }
        return new Formulas(
                dice, dice.oneIn(6) ? Lists.join(atoms, List.of(Sort.NAT.name(""))) : atoms, atoms, List.of());
    }

    @Override
    public Claim axiom() {
        return new Fact(Operator.YIELDS.of(EXP.of(TRUE, STATE), Values.TT), "⟨true, σ⟩ →exp { (exp_true) } tt");
    }

    private Term variable() {
        return dice.oneOf(Values.X, Values.X, Values.Y);
    }

    private Term expression() {
        return dice.oneIn(3) ? guard(1) : number(dice.below(3));
    }

    private Term number(int depth) {
        if (depth > 0) {
            return binary(dice.pick(ARITHMETIC), number(depth - 1), number(0));
        }
        return dice.oneIn(20)
                ? dice.oneOf(Sort.NAT.name(""), Sort.EXP.name(""))
                : dice.oneOf(variable(), dice.number());
    }

    private Term guard(int depth) {
        return switch (dice.below(depth == 0 ? 6 : 8)) {
            case 0 -> dice.oneOf(variable(), variable(), TRUE, JavaCommands.FALSE, Sort.EXP.name(""));
            case 6 -> NEGATION.of(operand(guard(depth - 1)));
            case 7 -> binary(dice.oneOf("&&", "||"), guard(depth - 1), guard(depth - 1));
            default -> binary(dice.pick(RELATIONS), dice.oneIn(4) ? number(1) : variable(), number(0));
        };
    }

    private Term command(int depth) {
        return switch (depth == 0 ? 0 : dice.below(7)) {
            case 1, 2 -> block(command(depth - 1), command(0));
            case 3, 4, 5 -> IF.of(guard(1), command(depth - 1), command(0));
            case 6 -> WHILE.of(guard(0), command(0));
            default ->
                dice.oneIn(10)
                        ? Sort.COM.name("")
                        : ASSIGN.of(variable(), dice.oneIn(6) ? guard(0) : number(dice.below(2)));
        };
    }

    /** Laws, some of which hold only in some states. */
    private Term alikeCommand(Term command) {
        if (dice.oneIn(4)) {
            return dice.oneOf(BLOCK.of(command), IF.of(guard(0), command, command), block(command, command));
        } else if (command.is(ASSIGN)) {
            return ASSIGN.of(command.part(0), alikeExpression(command.part(1)));
        } else if (command.is(IF)) {
            Term guard = command.part(0);
            return dice.oneOf(
                    IF.of(NEGATION.of(operand(guard)), command.part(2), command.part(1)),
                    IF.of(alikeExpression(guard), command.part(1), command.part(2)),
                    IF.of(guard, alikeCommand(command.part(1)), command.part(2)),
                    command.part(1 + dice.below(2)));
        } else if (command.is(WHILE)) {
            return IF.of(command.part(0), block(command.part(1), command), ASSIGN.of(Values.X, Values.X));
        } else if (command.is(BLOCK) && command.part(0).is(SEQUENCE)) {
            Term first = command.part(0).part(0);
            Term second = command.part(0).part(1);
            return dice.oneOf(block(second, first), block(alikeCommand(first), second), second);
        }
        return BLOCK.of(command);
    }

    private Term alikeExpression(Term expression) {
        Term number = dice.number();
        if (expression.parts().size() == 2 && dice.oneIn(2)) {
            Form other = JavaCommands.infix(dice.pick(RELATIONS));
            return dice.oneOf(((Node) expression).form(), other).of(expression.part(1), expression.part(0));
        }
        return dice.oneOf(
                PARENTHESES.of(expression),
                binary("+", expression, new Num(0)),
                binary("-", binary("+", expression, number), number),
                binary("+", binary("-", expression, number), number),
                binary("+", expression, binary("-", Values.Y, Values.Y)),
                binary("&&", expression, TRUE),
                number);
    }

    private static Term block(Term first, Term second) {
        return BLOCK.of(SEQUENCE.of(first, second));
    }

    private static Term binary(String symbol, Term left, Term right) {
        return JavaCommands.infix(symbol).of(operand(left), operand(right));
    }

    private static Term operand(Term expression) {
        return expression.parts().size() == 2 ? PARENTHESES.of(expression) : expression;
    }
}
