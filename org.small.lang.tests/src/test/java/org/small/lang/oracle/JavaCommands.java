package org.small.lang.oracle;

import static org.small.lang.oracle.Operator.EQUAL;
import static org.small.lang.oracle.Operator.UNEQUAL;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.small.lang.oracle.Form.Arrow;
import org.small.lang.oracle.Form.Construct;
import org.small.lang.oracle.Term.Name;
import org.small.lang.oracle.Term.Num;

/** The rules of the bundled language `java-commands`, written a second time for the oracle. */
final class JavaCommands {
    static final Arrow EXP = new Arrow("exp", Sort.VAL, true, true);
    static final Arrow COM = new Arrow("com", Sort.STATE, false, true);
    static final Term TRUE = new Construct("true", Sort.EXP).of();
    static final Term FALSE = new Construct("false", Sort.EXP).of();
    static final Construct PARENTHESES = new Construct("(%s)", Sort.EXP, Sort.EXP);
    static final Construct NEGATION = new Construct("!%s", Sort.EXP, Sort.EXP);
    static final Construct ASSIGN = new Construct("%s = %s;", Sort.COM, Sort.IDE, Sort.EXP);
    static final Construct BLOCK = new Construct("{%s}", Sort.COM, Sort.COM);
    static final Construct SEQUENCE = new Construct("%s %s", Sort.COM, Sort.COM, Sort.COM);
    static final Construct IF = new Construct("if (%s) %s else %s", Sort.COM, Sort.EXP, Sort.COM, Sort.COM);
    static final Construct WHILE = new Construct("while (%s) %s", Sort.COM, Sort.EXP, Sort.COM);

    private static final Name E1 = Sort.EXP.name("1");
    private static final Name E2 = Sort.EXP.name("2");
    private static final Name S = Sort.STATE.name("");
    private static final Name V = Sort.VAL.name("");
    private static final Name Z = Sort.IDE.name("");

    static final Language LANGUAGE = new Language(
            "java-commands", Optional.empty(), false, List.of(), Lists.join(expressions(), commands()), phrases());

    private JavaCommands() {}

    static Construct infix(String symbol) {
        return new Construct("%s " + symbol.replace("%", "%%") + " %s", Sort.EXP, Sort.EXP, Sort.EXP);
    }

    private static List<Rule> expressions() {
        Name n = Sort.NAT.name("");
        Name b = Sort.BOOL.name("");
        Name n1 = Sort.NAT.name("1");
        Name n2 = Sort.NAT.name("2");
        Term nonZero = UNEQUAL.of(n2, new Num(0));
        return List.of(
                new Rule("exp_n", EXP.of(n, S), n),
                new Rule("exp_ide", EXP.of(Z, S), V, EQUAL.of(Operator.LOOKUP.of(S, Z), V)),
                new Rule("exp_true", EXP.of(TRUE, S), Values.TT),
                new Rule("exp_false", EXP.of(FALSE, S), Values.FF),
                new Rule("exp_()", EXP.of(PARENTHESES.of(E1), S), V, gives(E1, V)),
                new Rule("exp_not", EXP.of(NEGATION.of(E1), S), V, gives(E1, b), EQUAL.of(Operator.NOT.of(b), V)),
                binary("exp_+", "+", Sort.NAT, Operator.PLUS),
                binary("exp_*", "*", Sort.NAT, Operator.TIMES),
                binary("exp_-", "-", Sort.NAT, Operator.MINUS, Operator.AT_LEAST.of(n1, n2)),
                binary("exp_div", "/", Sort.NAT, Operator.DIV, nonZero),
                binary("exp_mod", "%", Sort.NAT, Operator.MOD, nonZero),
                binary("exp_or", "||", Sort.BOOL, Operator.OR),
                binary("exp_and", "&&", Sort.BOOL, Operator.AND),
                binary("exp_rel", "==", Sort.NAT, EQUAL),
                binary("exp_rel", "!=", Sort.NAT, UNEQUAL),
                binary("exp_rel", "<", Sort.NAT, Operator.LESS),
                binary("exp_rel", "<=", Sort.NAT, Operator.AT_MOST),
                binary("exp_rel", ">", Sort.NAT, Operator.GREATER),
                binary("exp_rel", ">=", Sort.NAT, Operator.AT_LEAST));
    }

    private static Rule binary(String name, String symbol, Sort operands, Operator operator, Term... conditions) {
        Name left = operands.name("1");
        Name right = operands.name("2");
        List<Term> premises = new ArrayList<>(List.of(gives(E1, left), gives(E2, right)));
        premises.addAll(List.of(conditions));
        premises.add(EQUAL.of(operator.of(left, right), V));
        return new Rule(name, EXP.of(infix(symbol).of(E1, E2), S), V, premises);
    }

    private static List<Rule> commands() {
        Name c1 = Sort.COM.name("1");
        Name c2 = Sort.COM.name("2");
        Name s1 = Sort.STATE.name("1");
        Name s2 = Sort.STATE.name("2");
        Term choice = COM.of(IF.of(E1, c1, c2), S);
        Term loop = WHILE.of(E1, c1);
        return List.of(
                new Rule("com_=", COM.of(ASSIGN.of(Z, E1), S), Operator.UPDATE.of(S, V, Z), gives(E1, V)),
                new Rule("com_Block", COM.of(BLOCK.of(c1), S), s1, runs(c1, S, s1)),
                new Rule("com_Stat-list", COM.of(SEQUENCE.of(c1, c2), S), s2, runs(c1, S, s1), runs(c2, s1, s2)),
                new Rule("com_if-tt", choice, s1, gives(E1, Values.TT), runs(c1, S, s1)),
                new Rule("com_if-ff", choice, s1, gives(E1, Values.FF), runs(c2, S, s1)),
                new Rule("com_while-ff", COM.of(loop, S), S, gives(E1, Values.FF)),
                new Rule(
                        "com_while-tt",
                        COM.of(loop, S),
                        s2,
                        gives(E1, Values.TT),
                        runs(c1, S, s1),
                        runs(loop, s1, s2)));
    }

    private static Term gives(Term expression, Term value) {
        return Operator.YIELDS.of(EXP.of(expression, S), value);
    }

    private static Term runs(Term command, Term from, Term to) {
        return Operator.YIELDS.of(COM.of(command, from), to);
    }

    /** They read x and y, change them, get stuck, and run for ever. */
    private static List<Term> phrases() {
        Term one = new Num(1);
        return List.of(
                one,
                TRUE,
                Values.X,
                Values.Y,
                infix("<").of(Values.X, new Num(2)),
                ASSIGN.of(Values.X, new Num(2)),
                ASSIGN.of(Values.Y, Values.X),
                ASSIGN.of(Values.X, infix("+").of(Values.X, one)),
                WHILE.of(Values.Y, ASSIGN.of(Values.X, TRUE)));
    }
}
