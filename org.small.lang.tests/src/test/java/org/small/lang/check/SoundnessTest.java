package org.small.lang.check;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.small.lang.Fixtures;

/** Ways to make a wrong derivation look right. */
class SoundnessTest {

    @ParameterizedTest
    @ValueSource(
            strings = {
                // A name must not capture a variable of the program, or narrow an arbitrary state.
                "use exp-state\n⟨x, φ⟩ →exp { (exp_n), x = 5 } 5",
                "use exp-state\n⟨x, φ⟩ →exp { (exp_ide), {x ↦ 1} = φ } 1",
                "use exp-state\n⟨x, φ⟩ →exp 1 by exp_ide { φ = {x ↦ 1} }",
                "use exp-state\nlet φ1 = φ\n⟨x, φ1⟩ →exp { (exp_ide), φ = {x ↦ 1} } 1",
                "use exp-state\n⟨(x), φ⟩ →exp { (exp_()), (d1): ⟨x, φ⟩ →exp 1 } 1\n"
                        + "(d1): ⟨x, φ⟩ →exp { (exp_ide), φ = {x ↦ 1} } 1",
                "use java-blocks\n⟨int x;, σ⟩ →dec { (dec_var-1), σ = φ.σ' } φ[ϖ/x].σ'",
                // Names, labels and assumptions stay where they belong.
                "use exp-state\n⟨1, φ⟩ →exp { (exp_n), φ1 = {x ↦ 1} } 1\n\n⟨x, φ1⟩ →exp { (exp_ide) } 1",
                "use exp-state\nexercise 1\nassume φ(x) = 1\n⟨x, φ⟩ →exp 1 by exp_ide\nexercise 2\n"
                        + "⟨x, φ⟩ →exp 1 by exp_ide",
                "use exp\nexercise 1\n(d1): 1 →exp 1 by exp_n\nexercise 2\n(1) →exp { (exp_()), (d1): 1 →exp 1 } 1",
                "use exp\n(1) →exp { (exp_()), (d1): 1 →exp 1 } 1\n(d1): 1 →exp 1",
                "use exp\n(1) →exp { (exp_()), (d1): 1 →exp 1 } 1\n(d1):",
                // Two arbitrary states are not one, and an update of a stack may do nothing.
                "use java-commands\n⟨x = 1;, σ⟩ →com { (com_=), 𝓔⟦1⟧σ = 1 } σ'[1/x]",
                "use java-commands\n⟨x = 1;, σ⟩ →com { (com_=), 𝓔⟦1⟧σ = 1 } σ",
                "use java-commands\n⟨x = 1;, σ⟩ →com { (com_=), 𝓔⟦1⟧σ = 1 } σ[2/x]",
                "use java-commands\n⟨x = 1;, φ.σ⟩ →com { (com_=), 𝓔⟦1⟧φ.σ = 1 } φ[1/x].σ",
                "use java-commands\n⟨x, σ⟩ →exp { (exp_ide) } σ(x)",
                "use java-commands\nassume σ(x) ∈ ℕ\n"
                        + "⟨x = x - 1;, σ⟩ →com { (com_=), 𝓔⟦x - 1⟧σ = σ(x) - 1 } σ[σ(x) - 1/x]",
                "use java-commands\nassume σ(x) ∈ ℕ\n⟨x = x / x;, σ⟩ →com { (com_=), 𝓔⟦x / x⟧σ = 1 } σ[1/x]",
                "use java-commands\nassume σ(x) ≠ ⊥\n⟨x = x + 0;, σ⟩ →com { (com_=), 𝓔⟦x + 0⟧σ = σ(x) } σ",
                // Sorts are respected.
                "use java-commands\n⟨x = true + 1;, Ω⟩ →com { (com_=), 𝓔⟦true + 1⟧Ω = 2 } Ω",
                "use java-commands\n⟨true == true, Ω⟩ →exp { (exp_rel), (exp_true): ⟨true, Ω⟩ →exp tt } tt",
                "use java-blocks\n⟨x, {x ↦ ϖ}.Ω⟩ →exp { (exp_ide) } ϖ",
                "use java-blocks\n⟨int x;, Ω⟩ →dec { (dec_var-1) } {x ↦ ϖ}.Ω",
                "use java-blocks\n"
                        + "⟨x = 1; x = 2;, Ω⟩ →slist { (slist_com), (com_=): 𝓔⟦1⟧Ω = 1, ⟨x = 1;, Ω⟩ →com Ω } Ω",
                // A sum is not a numeral, and a tree has a branch for each premise.
                "use exp\n2 + 3 →exp { (exp_n) } 5",
                "use exp\nlet n = 2 + 3\nn →exp { (exp_n) } 5",
                "use exp\n2 + 2 →exp 4 by exp_+ { 2 →exp 2 by exp_n {} }",
                "use copl-evalml3\nx = 1, x = 2 |- x evalto 1 by E-Var2 { x = 1 |- x evalto 1 by E-Var1 {} }",
                "use copl-evalml3\n|- 1 + 2 evalto 1 + 2 by E-Int {}",
                // An assumption means what was written, and no more.
                "use java-commands\nassume σ(x) = ⊥ ∨ σ(x) > 0\n⟨1, σ⟩ →exp { (exp_n), 𝓔⟦x - x⟧σ = 0 } 1",
                "use java-commands\nassume σ(x) ∨ σ(y) > 0\n⟨1, σ⟩ →exp { (exp_n), σ(x) ∈ 𝔹 } 1",
                "use java-commands\nassume ¬(σ(x) ≠ ⊥ ∧ σ(x) < 1)\n⟨1, σ⟩ →exp { (exp_n), σ(x) ∈ ℕ } 1",
                "use java-commands\nassume σ(y) = 1 ∨ 1 div σ(x) = 0\n⟨1, σ⟩ →exp { (exp_n), σ(x) ≠ 0 } 1",
                "use java-commands\nassume v ∈ ℕ ∨ v = tt\n⟨1, σ⟩ →exp { (exp_n), v ∈ ℕ } 1",
                "use java-commands\nassume ¬(v ∈ ℕ)\n⟨1, σ⟩ →exp { (exp_n), v ∈ ℕ } 1",
                // Nothing follows from assumptions that no values satisfy.
                "use exp\nassume n ∈ ℕ, n + n = 1\n1 →exp { (exp_n) } 1",
                "use java-commands\nassume ⟨x, σ⟩ ↛exp, σ(x) = 1\n⟨1, σ⟩ →exp { (exp_n) } 1",
                "use java-commands\nassume C ∈ Com, ⟨C, σ⟩ ↛com, ⟨C, σ⟩ →com σ1\n⟨1, σ⟩ →exp { (exp_n) } 1",
                "use java-commands\nassume C ∈ Com, ⟨C, σ⟩ ↛com, ⟨{C}, σ⟩ →com σ1\n⟨1, σ⟩ →exp { (exp_n) } 1",
                "use java-commands\nassume E ∈ Exp, 𝓔⟦E⟧σ = 1, 𝓔⟦E⟧σ = 2\n⟨1, σ⟩ →exp { (exp_n) } 1",
                "use java-commands\nassume ⟨while (true) x = 1;, σ⟩ →com σ1\n⟨1, σ⟩ →exp { (exp_n) } 1",
                // Nothing wrong hides beside something right.
                "1 →exp { (exp_n) } 2\nuse exp\n1 →exp { (exp_n) } 1",
                "use exp\n1 →exp { (exp_n) } 1\n(unused): 1 →exp { (exp_n) } 2",
                "use exp\nexercise 1: 1 →exp 2 by exp_n\n1 →exp { (exp_n) } 1",
                "use exp\n1 →exp { (exp_n) } 1\n2 →exp 3",
                "use exp\n1 →exp { (exp_n), 2 →exp 3 } 1",
                "use exp\n1 →exp { (exp_n), 𝓔⟦2⟧ = 3 } 1",
                "use exp\n1 →exp { (exp_n), 2 ↛exp } 1",
                "use exp\nlet n = ?\n1 →exp { (exp_n) } n",
                "use exp\n𝓔⟦2 + 3⟧ = 5",
                "use exp\n2 + 3 = 5",
                "use exp\n2 + 3 = 6\n\n1 → 1 by exp_n",
                "use exp\n2² →exp { (exp_n) } 22",
                "use exp\n1₀ →exp { (exp_n) } 10",
                "use exp\nassume n ∈ ℕ\nn - 1 -/->\n\n1 → { (exp_n) } 1",
                "use exp\nassume n ∈ ℕ\nn -> 1\n\n1 → { (exp_n) } 1",
                "use java-commands\nassume σ(x), σ(y) ∈ ℕ\n⟨x + y, σ⟩ ↛exp",
                "use java-commands\nassume σ[1/x](x) = 2\n⟨x, σ[1/x]⟩ → { (exp_ide) } 2",
                "use java-commands\nassume σ(x) = 2, σ = σ'[1/x]\n⟨x, σ⟩ → { (exp_ide) } 2",
                "use java-commands\nassume σ = φ.σ\n⟨1, σ⟩ → { (exp_n) } 1",
                "use java-commands\nassume σ ≠ σ', σ[1/x] = σ'[1/x], σ(x) = 2, σ'(x) = 2\n⟨1, σ⟩ → 1 by exp_n",
                "use java-commands\n⟨while (x > 0) x = x * x;, {x ↦ 2}.Ω⟩ ↛com",
                "use exp\n1 →exp { (exp_n), 1 < 3 < 2 } 1",
                "use exp\n1 →exp { (exp_n), 1 = 2 > 0 } 1",
                "use exp\n1 →exp { (exp_n), 1 = 1 > 2 } 1",
                "use exp\n? →exp { (exp_n) } ?",
                "use exp\n2 - ? ↛exp",
            })
    void isNotCorrect(String text) {
        assertThat(Fixtures.check(text).verdict()).isIn(Verdict.INCORRECT, Verdict.INCOMPLETE);
    }
}
