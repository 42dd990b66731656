package org.small.lang.notation.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.small.lang.Fixtures;
import org.small.lang.model.term.Sort;
import org.small.lang.model.term.Term;
import org.small.lang.rules.load.LoadedLanguage;

/** A letter with an accent, a superscript or another font is another name. */
class DecoratedNamesTest {
    private static final LoadedLanguage JAVA = Fixtures.language("java-commands");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "σ̄",
                "σ̃",
                "σ̂",
                "σ̇",
                "σ⃗",
                "σ̲",
                "σ¹",
                "σ^2",
                "𝛔",
                "σ̄₀'",
                "σ'²",
                "\\bar\\sigma",
                "\\hat{\\sigma}_1",
                "\\tilde{\\sigma}",
                "\\overline{\\sigma}",
                "\\boldsymbol\\sigma"
            })
    void isAnArbitraryStateOfItsOwn(String name) {
        String step = "use java-commands\n⟨y = 1;, %s⟩ →com { (com_=), 𝓔⟦1⟧%1$s = 1 } %s[1/y]";
        assertThat(Fixtures.check(step.formatted(name, name)).diagnostics()).isEmpty();
        assertThat(Fixtures.check(step.formatted(name, "σ")).diagnostics()).isNotEmpty();
        Term state = Fixtures.term(JAVA, Sort.ANY, name);
        for (Spelling spelling : Spelling.values()) {
            String printed = new Printer(JAVA.language().vocabulary(), spelling).print(state);
            assertThat(Fixtures.term(JAVA, Sort.ANY, printed)).as(printed).isEqualTo(state);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"n² ≠ 4", "nⁿ ≠ 4", "n̄ + 1 = 3", "𝔫 + 1 = 3", "2 ≢ 2", "2 ⩽̸ 3", "2̄ = 2", "1 +̸ 1 = 2"})
    void aMarkThatMeansNothingIsReported(String formula) {
        String step = "use exp\nlet n = 2\n2 →exp { (exp_n) } 2\n\n";
        assertThat(Fixtures.check(step + "n + 1 = 3").diagnostics()).isEmpty();
        assertThat(Fixtures.check(step + formula).diagnostics()).isNotEmpty();
    }
}
