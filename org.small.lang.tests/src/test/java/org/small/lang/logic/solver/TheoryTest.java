package org.small.lang.logic.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.small.lang.Fixtures;
import org.small.lang.check.Verdict;
import org.small.lang.logic.kernel.Kernel;
import org.small.lang.model.term.BuiltIn;
import org.small.lang.model.term.Form;
import org.small.lang.model.term.Node;
import org.small.lang.model.term.Num;
import org.small.lang.model.term.Sort;
import org.small.lang.model.term.Term;
import org.small.lang.model.term.Terms;
import org.small.lang.model.term.Unknown;
import org.small.lang.rules.load.LoadedLanguage;

/** What the solver says of a formula, against its value at each point of a grid. */
class TheoryTest {
    private static final LoadedLanguage INTEGERS = Fixtures.language("small");
    private static final List<Unknown> UNKNOWNS = List.of(new Unknown("a", Sort.INT), new Unknown("b", Sort.INT));
    private static final int REACH = 6;

    private static Term number(Random random, int depth) {
        if (depth == 0) {
            return random.nextInt(3) == 0 ? Num.of(random.nextInt(7) - 3) : UNKNOWNS.get(random.nextInt(2));
        }
        Form operation = List.of(BuiltIn.ADD, BuiltIn.SUBTRACT, BuiltIn.MULTIPLY, BuiltIn.DIVIDE, BuiltIn.MODULO)
                .get(random.nextInt(5));
        boolean divides = operation.equals(BuiltIn.DIVIDE) || operation.equals(BuiltIn.MODULO);
        return Node.of(
                operation,
                number(random, depth - 1),
                divides ? Num.of(List.of(-3, -2, 2, 3).get(random.nextInt(4))) : number(random, random.nextInt(depth)));
    }

    private static Node formula(Random random) {
        return Node.of(
                List.of(BuiltIn.LESS, BuiltIn.AT_LEAST, BuiltIn.EQUAL, BuiltIn.DIFFERENT)
                        .get(random.nextInt(4)),
                number(random, random.nextInt(3)),
                number(random, random.nextInt(2)));
    }

    @Property(seed = "2012", tries = 300)
    void whatIsDecidedHoldsAtEveryPoint(@ForAll Random random) {
        List<Node> assumed = List.of(formula(random), formula(random));
        Node asked = formula(random);
        Kernel plain = Kernel.of(INTEGERS.language(), Fixtures.WORK);
        Optional<Term> answer = plain.assuming(assumed).map(it -> it.evaluator().value(asked));
        for (int a = -REACH; a <= REACH; a++) {
            for (int b = -REACH; b <= REACH; b++) {
                Map<Term, Term> point = Map.of(UNKNOWNS.get(0), Num.of(a), UNKNOWNS.get(1), Num.of(b));
                if (assumed.stream().allMatch(it -> plain.isTrue(Terms.substitute(it, point)))) {
                    assertThat(answer).as(assumed + " at " + point).isPresent();
                    assertThat(plain.evaluator().value(Terms.substitute(answer.get(), point)))
                            .as(asked + " given " + assumed)
                            .isEqualTo(plain.evaluator().value(Terms.substitute(asked, point)));
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        σ(x) < σ(y), σ(y) < σ(z)     | σ(x) + 2 ≤ σ(z)                  | CORRECT
        σ(x) < σ(y), σ(y) < σ(z)     | σ(x) + 3 ≤ σ(z)                  | INCORRECT
        σ(x) ∈ ℕ                     | σ(x) div 2 × 2 + σ(x) mod 2 = σ(x) | CORRECT
        σ(x), σ(y) ∈ ℕ               | σ(x) × σ(y) = σ(y) × σ(x)        | CORRECT
        σ(x) ∈ ℕ                     | σ(x) × σ(x) ≥ σ(x)               | INCOMPLETE
        """)
    void itDecidesLinearFormulasAndLeavesTheRestOpen(String assumed, String formula, Verdict verdict) {
        assertThat(Fixtures.check(
                                "use java-commands\nassume " + assumed + "\n⟨1, σ⟩ →exp { (exp_n), " + formula + " } 1")
                        .verdict())
                .isEqualTo(verdict);
    }

    /** Twelve different numbers below eleven: there are none, but to find that out takes very long. */
    @Test
    void itGivesUpAfterItsBudget() {
        List<Term> numbers = IntStream.range(0, 12)
                .<Term>mapToObj(i -> new Unknown("n" + i, Sort.NAT))
                .toList();
        List<Term> formulas = new ArrayList<>();
        for (int i = 0; i < numbers.size(); i++) {
            formulas.add(Node.of(BuiltIn.LESS, numbers.get(i), Num.of(numbers.size() - 1)));
            for (Term earlier : numbers.subList(0, i)) {
                formulas.add(Node.of(BuiltIn.NOT, Node.of(BuiltIn.EQUAL, earlier, numbers.get(i))));
            }
        }
        assertThat(new SmtInterpolSolver(Fixtures.WORK)
                        .solve(formulas, term -> INTEGERS.language().signature().kinds(Sort.NAT)))
                .isInstanceOf(NumberSolver.Undecided.class);
    }
}
