package org.small.lang.logic.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * What follows from assumptions, and what does not. A split into cases drops a case that is contradictory, so a
 * contradiction must be neither missed nor made up.
 */
class AssumptionsTest {
    private final Formulas values = Formulas.ofValues();

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            i ≥ 2         ¦ i ≥ 2           ¦ yes
            i ≥ 2         ¦ i ≥ 3           ¦ open
            i ≥ 2         ¦ i ≤ 2           ¦ open
            ¬(i ≥ 2)      ¦ i ≤ 1           ¦ yes
            ¬(i ≥ 2)      ¦ i ≤ 0           ¦ open
            n ≤ 5         ¦ n ≤ 0           ¦ open
            i ≥ 2; j ≥ 3  ¦ i + j ≥ 5       ¦ yes
            i ≥ 2; j ≥ 3  ¦ i + j ≥ 6       ¦ open
            i ≥ j         ¦ i + 1 > j       ¦ yes
            i ≥ j         ¦ i > j           ¦ open
            i ≥ j; j ≥ n  ¦ i ≥ n           ¦ yes
            i ≥ 2; i ≤ 2  ¦ box(i) = box(2) ¦ yes
            i ≥ 2; i ≤ 2  ¦ i × j = 2 × j   ¦ yes
            i ≤ 2; i ≥ 2  ¦ i × j = 2 × j   ¦ yes
            2 × i = 4     ¦ i = 2           ¦ yes
            2 × i = 4     ¦ i = 8           ¦ no
            n ≠ 0         ¦ n ≥ 1           ¦ yes
            n ≠ 0; n ≤ 1  ¦ n × m = m       ¦ yes
            n ≠ 0         ¦ n ≥ 2           ¦ open
            n ≠ 3         ¦ n > 3           ¦ open
            n ≠ 3         ¦ n < 3           ¦ open
            n + 1 = m + 2 ¦ n > m           ¦ yes
            n + 1 = m + 2 ¦ n > m + 1       ¦ no
            """)
    void bounds(String assumptions, String formula, String answer) {
        assertThat(values.answer(assumptions, formula)).isEqualTo(answer);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            n = 3                 ¦ n + 1 = 4      ¦ yes
            3 = n                 ¦ n × m = 3 × m  ¦ yes
            n ≠ 3                 ¦ n = 3          ¦ no
            n ≠ m                 ¦ m = n          ¦ no
            v ≠ v'                ¦ v' = v         ¦ no
            v ≠ v'                ¦ v = v'         ¦ no
            n = i                 ¦ i ≥ 0          ¦ yes
            ψ(x) = i              ¦ ψ(x) = 0 - 1   ¦ no
            t = v                 ¦ v ∈ Tree       ¦ yes
            φ = {x ↦ n}           ¦ φ(x) = n       ¦ yes
            n = i - 1             ¦ i ≥ 1          ¦ yes
            v = box(v')           ¦ inside(v) = v' ¦ yes
            t = box(t)            ¦ t = box(t)     ¦ contradictory
            φ(x) = φ(y)           ¦ φ(x) = ⊥       ¦ open
            φ(x) = φ(y); φ(y) = ⊥ ¦ φ(x) = ⊥       ¦ yes
            ψ(x) = φ(x)           ¦ φ(x) = tt      ¦ open
            ψ(x) = n              ¦ ψ(x) ≠ ⊥       ¦ yes
            φ(z) > 1; z = x       ¦ φ(x) > 1       ¦ yes
            φ(z) ∈ 𝔹; z = x       ¦ φ(x) ∈ 𝔹       ¦ yes
            b = tt                ¦ b              ¦ yes
            ¬b                    ¦ b              ¦ no
            b ∧ b'                ¦ b'             ¦ yes
            b ∨ b'                ¦ b'             ¦ open
            ¬(b ∨ b')             ¦ b'             ¦ no
            ¬(b ∧ b')             ¦ b'             ¦ open
            """)
    void equations(String assumptions, String formula, String answer) {
        assertThat(values.answer(assumptions, formula)).isEqualTo(answer);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            φ(x) ∈ ℕ            ¦ φ(x) ≥ 0             ¦ yes
            v ∉ ℕ               ¦ v = 1                ¦ no
            φ(x) ∉ Val          ¦ (φ.{x ↦ 2}.Ω)(x) = 2 ¦ yes
            v ∉ ℕ               ¦ v = tt               ¦ open
            v ∈ 𝔹; v ≠ tt       ¦ v = ff               ¦ yes
            v ∈ 𝔹; v ≠ tt       ¦ inside(box(v)) = ff  ¦ yes
            φ(x) ∈ 𝔹; φ(x) ≠ tt ¦ ¬φ(x)                ¦ yes
            ρ(x) ≠ ⊥            ¦ ω.(ρ(x)) ∈ State     ¦ yes
            ρ(x) = ⊥            ¦ ω.(ρ(x)) ∈ State     ¦ no
            σ ∈ Tallies         ¦ ω.σ ∈ Tallies        ¦ yes
            v ≠ leaf            ¦ v = tt               ¦ open
            v ≠ box(1)          ¦ v = box(2)           ¦ open
            σ ≠ Ω               ¦ σ = ω.Ω              ¦ open
            r ∉ Counts          ¦ r ∈ ℕ                ¦ open
            u ∉ Tallies         ¦ u ∈ ℕ                ¦ open
            α ∉ Run             ¦ α = c                ¦ open
            r ∈ Counts          ¦ r ∈ ℕ                ¦ no
            r ∈ ℕ               ¦ r ∈ ℤ                ¦ yes
            v ∈ {1, 2}          ¦ v ∈ ℕ                ¦ yes
            v ∈ {1, tt}         ¦ v ∈ ℕ                ¦ open
            v ∈ {1, tt}         ¦ v = leaf             ¦ no
            v ∈ {1, v'}         ¦ v ∈ ℕ                ¦ open
            v = 1 ∨ v' = 2      ¦ v ∈ ℕ                ¦ open
            v = 1 ∨ v' = 2      ¦ v' ∈ ℕ               ¦ open
            v = 1 ∨ b           ¦ v ∈ ℕ                ¦ open
            ¬(v = 1 ∧ v' = 2)   ¦ v ∈ ℕ                ¦ open
            """)
    void sorts(String assumptions, String formula, String answer) {
        assertThat(values.answer(assumptions, formula)).isEqualTo(answer);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            φ(x) > 2       ¦ φ(x) ∈ ℤ ¦ yes
            1 div n = 0    ¦ n ≠ 0    ¦ yes
            max(i, j) = 3  ¦ i ≥ j    ¦ open
            (φ(x) = ⊥) ∨ φ(x) > 0  ¦ φ(x) ∈ ℤ ¦ open
            φ(x) ∨ φ(y) > 0        ¦ φ(x) ∈ 𝔹 ¦ open
            ¬(φ(x) ∨ φ(y) > 0)     ¦ φ(x) ∈ 𝔹 ¦ yes
            ¬(φ(x) > 0 ∧ b)        ¦ φ(x) ∈ ℤ ¦ open
            ¬(φ(x) > 0 ∨ b)        ¦ φ(x) ∈ ℤ ¦ yes
            φ(x) > 0 ∧ φ(y) > 0    ¦ φ(y) ∈ ℤ ¦ yes
            1 div 0 > 1 ∨ n > 2    ¦ n > 2    ¦ yes
            n > 2                  ¦ 1 div 0 > 1 ∨ n > 1 ¦ yes
            n > 2                  ¦ 1 div 0 > 1 ∧ n < 1 ¦ no
            n > 2                  ¦ 1 div 0 > 1 ∧ n > 1 ¦ undefined
            σ[1/x](x) ≠ ⊥  ¦ σ(x) ≠ ⊥ ¦ yes
            σ[1/x](x) = ⊥  ¦ σ(x) ≠ ⊥ ¦ open
            σ[1/z](x) ≠ tt ¦ σ(x) ≠ ⊥ ¦ open
            φ[1/z](x) = 1  ¦ φ(x) ≠ ⊥ ¦ open
            """)
    void whatAFormulaNeedsToHaveAValue(String assumptions, String formula, String answer) {
        assertThat(values.answer(assumptions, formula)).isEqualTo(answer);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            1 = 2                                        ¦ true
            1 = 1                                        ¦ false
            1 div 0 = 1                                  ¦ true
            n > 2; n < 2                                 ¦ true
            n ≥ 2; n ≤ 2                                 ¦ false
            n > m; m > n                                 ¦ true
            n + m ≥ 3; n ≤ 1; m ≤ 1                      ¦ true
            v ∈ ℕ; v ∈ 𝔹                                 ¦ true
            t ∈ {box(1), tag(1)}; t ∉ Tree               ¦ true
            b = tt; ¬b                                   ¦ true
            b ∨ b'; ¬b; ¬b'                              ¦ true
            v ≠ box(1); v = box(1)                       ¦ true
            φ ∉ Counts; φ = ω                            ¦ true
            v ∈ {box(1), box(2)}; v ≠ box(1); v ≠ box(2) ¦ true
            max(i, j) = 3; i < j                         ¦ false
            σ[1/x](x) = 2; σ(x) = ⊥                      ¦ true
            """)
    void contradictions(String assumptions, boolean contradictory) {
        assertThat(values.assuming(assumptions).isEmpty()).isEqualTo(contradictory);
    }
}
