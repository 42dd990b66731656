package org.small.lang.notation.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.small.lang.Fixtures;
import org.small.lang.model.term.Choices;
import org.small.lang.model.term.Sort;
import org.small.lang.model.term.Term;
import org.small.lang.rules.load.LoadedLanguage;

/** ∧, ∨ and ¬ join any formulas, and also calculate truth values. */
class ConnectivesTest {
    private static final LoadedLanguage JAVA = Fixtures.language("java-commands");

    private static Term formula(String text) {
        return Fixtures.term(JAVA, Sort.FORMULA, text);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', textBlock = """
            σ(x) = ⊥ ∨ σ(x) > 0 ¦ (σ(x) = ⊥) ∨ (σ(x) > 0)
            σ(x) = σ(y) ∨ σ(x) > 0 ¦ (σ(x) = σ(y)) ∨ (σ(x) > 0)
            σ(x) = tt ∨ σ(x) = ff ¦ (σ(x) = tt) ∨ (σ(x) = ff)
            σ(x) = tt ∧ σ(y) > 0 ¦ (σ(x) = tt) ∧ (σ(y) > 0)
            σ(y) > 0 ∧ σ(x) = ff ¦ (σ(y) > 0) ∧ (σ(x) = ff)
            σ(x) = σ(y) ∧ σ(y) = σ(z) ¦ (σ(x) = σ(y)) ∧ (σ(y) = σ(z))
            σ(x) = σ(y) ∧ σ(y) = 2 ¦ (σ(x) = σ(y)) ∧ (σ(y) = 2)
            σ(x) ≠ σ(y) ∧ σ(y) ≠ ⊥ ¦ (σ(x) ≠ σ(y)) ∧ (σ(y) ≠ ⊥)
            σ(x) ∈ ℕ ∧ σ(x) > 2 ¦ (σ(x) ∈ ℕ) ∧ (σ(x) > 2)
            σ(x) > 2 ∧ σ(y) ∈ 𝔹 ¦ (σ(x) > 2) ∧ (σ(y) ∈ 𝔹)
            σ(b) ∨ σ(x) ∈ {1, 2} ¦ σ(b) ∨ (σ(x) ∈ {1, 2})
            σ(b) ∧ σ(x) = 3 ¦ σ(b) ∧ (σ(x) = 3)
            ¬σ(x) = ⊥ ¦ ¬(σ(x) = ⊥)
            ¬σ(x) ∈ ℕ ∧ σ(y) = 1 ∨ σ(y) = 2 ¦ ((¬(σ(x) ∈ ℕ)) ∧ (σ(y) = 1)) ∨ (σ(y) = 2)
            σ(x) = 1 ∨ σ(y) = tt ∧ ¬ σ(z) = 2 ¦ (σ(x) = 1) ∨ ((σ(y) = tt) ∧ ¬(σ(z) = 2))
            σ(a) = tt ∧ σ(b) = ff ∧ σ(c) = tt ¦ ((σ(a) = tt) ∧ (σ(b) = ff)) ∧ (σ(c) = tt)
            𝓔⟦a⟧σ = tt ∧ 𝓔⟦b⟧σ = ff ¦ (𝓔⟦a⟧σ = tt) ∧ (𝓔⟦b⟧σ = ff)
            0 ≤ σ(x) < 9 ∨ σ(x) = ⊥ ¦ (0 ≤ σ(x) < 9) ∨ (σ(x) = ⊥)
            2 > 1 && 2 = 2 ¦ (2 > 1) ∧ (2 = 2)
            tt ∨ ff = tt ¦ (tt ∨ ff) = tt
            ¬tt = ff ¦ (¬tt) = ff
            𝓔⟦a⟧σ = tt ∧ ff = ff ¦ 𝓔⟦a⟧σ = (tt ∧ ff) = ff
            (tt ∨ ff) ∧ ¬tt = ff ¦ ((tt ∨ ff) ∧ ¬tt) = ff
            1 > 2 ∧ 3 > 2 = ff ¦ (1 > 2 ∧ 3 > 2) = ff
            σ(c) = σ(a) ∨ σ(b) ¦ σ(c) = (σ(a) ∨ σ(b))
            """)
    void readsAsItsParenthesesSay(String text, String grouped) {
        Term term = formula(text);
        assertThat(term.has(Term.CHOICE)).isFalse();
        assertThat(term).isEqualTo(formula(grouped));
        assertThat(formula(new Printer(JAVA.language().vocabulary(), Spelling.PRINTED).print(term)))
                .isEqualTo(term);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            b'' = b ∨ b' ¦ b'' = (b ∨ b')
            b' = ¬b ¦ b' = (¬b)
            b' = b ∧ n > 0 ¦ b' = (b ∧ n > 0)
            b = 0 ≤ n ∧ n < 9 ¦ b = (0 ≤ n ∧ n < 9)
            b = tt ∧ b' = ff ¦ (b = tt) ∧ (b' = ff)
            """)
    void aRuleCalculates(String text, String grouped) {
        Grammar grammar = JAVA.grammar();
        assertThat(Fixtures.term(grammar, grammar.variables(), Sort.FORMULA, text))
                .isEqualTo(Fixtures.term(grammar, grammar.variables(), Sort.FORMULA, grouped));
    }

    @ParameterizedTest
    @ValueSource(strings = {"σ(a) = σ(b) ∧ σ(c) = ff", "¬σ(x) = σ(y)", "σ(b) ∧ σ(x) = σ(y)"})
    void bothMeaningsAreKept(String text) {
        assertThat(Choices.alternatives(formula(text))).hasSize(2);
    }

    @Test
    void theTrueMeaningIsNotPicked() {
        String text = """
                use java-commands
                let σ = {a ↦ ff, b ↦ tt, c ↦ ff}.Ω
                ⟨1, σ⟩ →exp { (exp_n), σ(a) = σ(b) ∧ σ(c) = ff } 1
                """;
        assertThat(Fixtures.keys(Fixtures.check(text).diagnostics())).containsExactly("3 ambiguous.formula");
    }
}
