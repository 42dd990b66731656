package org.small.lang.logic.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.small.lang.Fixtures;
import org.small.lang.logic.reason.Values;
import org.small.lang.model.term.Node;
import org.small.lang.model.term.Term;
import org.small.lang.model.term.Unknown;

/** A condition is discharged only where the cases cover everything, and no name escapes from its case. */
class CasesTest {
    private final Formulas java = new Formulas(Fixtures.language("java-commands"));
    private final Kernel plain = java.kernel();
    private final Cases cases = new Cases(plain);

    private Proposition holds(String formula) {
        return new Proposition.Holds(java.formula(formula));
    }

    private static Theorem proved(Kernel kernel, Proposition goal) {
        return new Values(kernel).decision().prove(goal).orElseThrow();
    }

    private static List<Term> side(Theorem split, int position) {
        return ((Proposition.OneOf) split.proposition()).cases().get(position);
    }

    @Test
    void eachCaseNeedsItsOwnProof() {
        Theorem split = cases.trueOrFalse(java.formula("n > 2")).orElseThrow();
        Proposition goal = holds("n + 1 > n");
        Theorem above = proved(plain.supposing(side(split, 0)), goal);
        Theorem below = proved(plain.supposing(side(split, 1)), goal);
        assertThat(cases.discharge(split, goal, List.of(above, below))
                        .orElseThrow()
                        .hypotheses())
                .isEmpty();
        assertThat(cases.discharge(split, goal, List.of(above))).isEmpty();
        assertThat(cases.discharge(split, goal, List.of(above, above))).isEmpty();
        assertThat(cases.discharge(split, holds("n > 0"), List.of(above, below)))
                .isEmpty();
    }

    @Test
    void aCaseMayAssumeNoMoreThanItsConditions() {
        Theorem split = cases.trueOrFalse(java.formula("n > 2")).orElseThrow();
        Proposition goal = holds("n > 0");
        Theorem above = proved(plain.supposing(side(split, 0)), goal);
        Theorem greedy = proved(plain.supposing(side(split, 1)).supposing(List.of(java.formula("n = 1"))), goal);
        assertThat(cases.discharge(split, goal, List.of(above, greedy))).isEmpty();
        assertThat(cases.conclude(goal, above)).isEmpty();
    }

    @Test
    void onlyAFormulaThatHasAValueIsTrueOrFalse() {
        assertThat(cases.trueOrFalse(java.formula("σ(x) = ⊥"))).isPresent();
        assertThat(cases.trueOrFalse(java.formula("σ(x) > 2"))).isEmpty();
        assertThat(cases.trueOrFalse(java.term("σ(x)"))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', textBlock = """
            ⟨E, σ⟩ →exp v  ¦ true
            ⟨E, σ⟩ →exp n  ¦ false
            ⟨E, σ⟩ →exp 1  ¦ false
            ⟨C, σ⟩ →com σ' ¦ true
            ⟨C, σ⟩ →com σ  ¦ false
            """)
    void aResultIsNamedByANewNameOfItsWholeSort(String judgment, boolean splits) {
        assertThat(cases.endsOrIsStuck(java.judgment(judgment)).isPresent()).isEqualTo(splits);
    }

    @Test
    void aStackIsNotItsOwnRest() {
        Unknown stack = (Unknown) java.term("σ");
        Unknown top = (Unknown) java.term("φ");
        assertThat(cases.pushedOrEmpty(stack, top, (Unknown) java.term("σ'"))).isPresent();
        assertThat(cases.pushedOrEmpty(stack, top, stack)).isEmpty();
    }

    @Test
    void aCasesOwnNameStaysInside() {
        Kernel bound = plain.supposing(List.of(java.formula("σ(x) = 5")));
        Node named = java.formula("σ(x) = n");
        Theorem cover = proved(bound, new Proposition.OneOf(List.of(List.of(named)), Set.of(java.term("n"))));
        Proposition goal = holds("n = 5");
        assertThat(new Cases(bound).discharge(cover, goal, List.of(proved(bound.supposing(List.of(named)), goal))))
                .isEmpty();

        Kernel witnessed = bound.drawing(cover).orElseThrow();
        assertThat(new Cases(bound).conclude(goal, proved(witnessed, goal))).isEmpty();
        assertThat(new Cases(bound).conclude(holds("σ(x) > 1"), proved(witnessed, holds("σ(x) > 1"))))
                .isPresent();
        assertThat(bound.supposing(List.of(java.formula("n = 6"))).drawing(cover))
                .isEmpty();
    }

    @Test
    void onlyAnAbsurdCaseIsRuledOut() {
        Kernel large = plain.supposing(List.of(java.formula("n > 5")));
        Cases rules = new Cases(large);
        Theorem split = rules.trueOrFalse(java.formula("n > 2")).orElseThrow();
        Theorem absurdity = large.supposing(side(split, 1)).absurdity().orElseThrow();
        assertThat(side(rules.ruleOut(split, 1, absurdity).orElseThrow(), 0)).isEqualTo(side(split, 0));
        assertThat(rules.ruleOut(split, 0, absurdity)).isEmpty();
        assertThat(large.absurdity()).isEmpty();
    }
}
