package org.small.lang.notation.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.small.lang.Fixtures;
import org.small.lang.model.term.Sort;
import org.small.lang.rules.load.LoadedLanguage;

/** The spellings of other courses are read where they have one meaning, and nowhere else. */
class LoansTest {
    @ParameterizedTest
    @CsvSource(delimiter = '¦', textBlock = """
            exp ¦ 1 + 2 => 3 ¦ 1 + 2 →exp 3
            exp ¦ 1 + 2 ⇓exp 3 ¦ 1 + 2 →exp 3
            copl-evalml3 ¦ |- fun x => x evalto 1 ¦ |- fun x -> x evalto 1
            java-commands ¦ (x = 1;, σ) ⇒ σ[x := 1] ¦ ⟨x = 1;, σ⟩ →com σ[1/x]
            java-commands ¦ ⟨x = 1, σ⟩ → σ[x ← 1, y ← 2] ¦ ⟨x = 1;, σ⟩ →com σ[1/x, 2/y]
            java-commands ¦ ⟨x, {x = 1, y = 2}.Ω⟩ → 1 ¦ ⟨x, {x ↦ 1, y ↦ 2}.Ω⟩ →exp 1
            java-commands ¦ ⟨x, [x -> 1] :: {y: 2}⟩ → 1 ¦ ⟨x, {x ↦ 1}.{y ↦ 2}.Ω⟩ →exp 1
            java-commands ¦ σ[1/x] = {x ↦ 1} ¦ σ[1/x] = {x ↦ 1}.Ω
            java-commands ¦ {x ↦ 1} ≠ σ[1/x] ¦ {x ↦ 1}.Ω ≠ σ[1/x]
            java-commands ¦ σ x + 1 = ⟦x⟧σ ¦ σ(x) + 1 = 𝓔⟦x⟧σ
            java-commands ¦ σ(x) ≠ undefined ¦ σ(x) ≠ ⊥
            exp ¦ 2 > 1 = true ¦ 2 > 1 = tt
            c-memory ¦ ρ(x) ≠ l0 ¦ ρ(x) ≠ loc0
            c-memory ¦ μ(ℓ₁) = L2 ¦ μ(loc1) = loc2
            c-memory ¦ Sem_d(int x;, ρ, μ) = ⟨ρ, μ⟩ ¦ Sem_d(int x;, ρ, μ) = (ρ, μ)
            """)
    void meansWhatTheOwnSpellingDoes(String name, String borrowed, String own) {
        LoadedLanguage language = Fixtures.language(name);
        assertThat(Fixtures.term(language, Sort.ITEM, borrowed)).isEqualTo(Fixtures.term(language, Sort.ITEM, own));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', textBlock = """
            java-commands ¦ ⟨x, {}⟩ →exp 1
            java-commands ¦ ⟨x, φ⟩ →exp 1
            java-commands ¦ ⟨x = 1 y = 2;, σ⟩ →com σ
            java-commands ¦ ⟨x, σ) →exp 1
            java-commands ¦ ⟨x, σ[x/1]⟩ →exp 1
            c-memory ¦ Sem_e⟨x, ρ, μ⟩ = 1
            c-memory ¦ μ(m1) = 2
            """)
    void isNotGuessedAt(String name, String text) {
        assertThatThrownBy(() -> Fixtures.term(Fixtures.language(name), Sort.ITEM, text))
                .hasMessageStartingWith("does not parse");
    }
}
