package org.small.lang.logic.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.small.lang.model.language.Rule;
import org.small.lang.model.term.Node;
import org.small.lang.model.term.Variable;

/** What a theorem may rest on, and that it tells so truly: marks are weighed on its steps. */
class TheoremsTest {
    private final Formulas values = Formulas.ofValues();
    private final Kernel plain = values.kernel();

    private Rule rule(String name) {
        return plain.language().rule(name).orElseThrow();
    }

    private Bindings with(Bindings others, String name, String value) {
        return others.with(
                new Variable(
                        name, plain.language().vocabulary().sortOfVariable(name).orElseThrow()),
                values.term(value));
    }

    @Test
    void anAssumedJudgmentIsATheoremAndAFormulaIsNot() {
        List<Node> assumptions = List.of(values.formula("n > 1"), values.judgment("t ⇓ 1"));
        Kernel kernel = plain.assuming(assumptions).orElseThrow();
        assertThat(kernel.context().hypotheses()).isEqualTo(assumptions);
        assertThat(kernel.assumedJudgments()).extracting(Theorem::judgment).containsExactly(assumptions.get(1));
        Theorem assumed = kernel.assumedJudgments().get(0);
        assertThat(assumed.lastStep()).isEmpty();
        assertThat(kernel.proves(assumed, values.judgment("t ⇓ 2"))).isFalse();
        assertThat(plain.proves(assumed, assumed.judgment())).isFalse();

        Bindings bindings = with(with(Bindings.NONE, "v", "t"), "v'", "1");
        Inference step = kernel.infer(
                        rule("open"), bindings, List.of(assumed.judgment()), values.judgment("box(t) ⇓ 1"))
                .orElseThrow();
        Theorem theorem = kernel.conclude(step, List.of(assumed)).orElseThrow();
        assertThat(theorem.premises()).containsExactly(assumed);
        assertThat(theorem.lastStep()).contains(step);
        assertThat(step.rule()).isEqualTo(rule("open"));
        assertThat(step.bindings().asMap()).isEqualTo(bindings.asMap());
    }

    @Test
    void nothingUnfinishedIsAssumed() {
        assertThat(plain.assuming(List.of(values.judgment("t ⇓ ?")))).isEmpty();
        assertThat(plain.assuming(List.of(values.formula("n = ?")))).isEmpty();
    }

    @Test
    void aRuleWhoseConclusionHasNoValueDoesNotApply() {
        assertThat(plain.infer(rule("invert"), with(Bindings.NONE, "n", "1"), List.of(), values.judgment("1 ⇓ 1")))
                .isPresent();
        assertThat(plain.infer(rule("invert"), with(Bindings.NONE, "n", "0"), List.of(), values.judgment("0 ⇓ 0")))
                .isEmpty();
    }

    @Test
    void onlyWhatHoldsForEveryValueIsTrue() {
        assertThat(List.of("n ≥ 0", "n ≥ 1", "n < 0", "n = ?", "1 div 0 = 1"))
                .filteredOn(formula -> plain.isTrue(values.formula(formula)))
                .containsExactly("n ≥ 0");
    }
}
