package org.small.lang.check;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.small.lang.Fixtures;

/** Assumptions that no values satisfy never leave a file correct, and their possible twins do. */
class ImpossibleAssumptionsTest {
    private static Verdict verdict(String assumptions) {
        return Fixtures.check("use java-commands\nassume " + assumptions + "\n⟨1, σ⟩ →exp { (exp_n) } 1\n")
                .verdict();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            E ∈ Exp, E = E + 1                          | E, E1 ∈ Exp, E = E1 + 1
            C ∈ Com, C = {C}                            | C, C1 ∈ Com, C = {C1}
            C ∈ Com, ⟨while (true) C, σ⟩ →com σ         | C ∈ Com, ⟨while (false) C, σ⟩ →com σ
            σ(x) ∈ ℕ, ⟨while (x > 0) x = x - 1;, σ⟩ ↛com | σ(x) ∈ ℕ, ⟨while (x > 0) x = x - 2;, σ⟩ ↛com
            """)
    void areNeverCorrect(String impossible, String possible) {
        assertThat(verdict(impossible)).isNotEqualTo(Verdict.CORRECT);
        assertThat(verdict(possible)).isEqualTo(Verdict.CORRECT);
    }
}
