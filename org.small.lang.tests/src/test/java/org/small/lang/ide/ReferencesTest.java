package org.small.lang.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.small.lang.model.text.Edit;

/** In each text, «these» are the references, and each of them must find them all. */
class ReferencesTest {

    private static void assertReferences(String name, String marked) {
        Analysis analysis = Typing.in(name, marked.replaceAll("[«»]", "")).analysis();
        String text = analysis.source().text();
        assertThat(Pattern.compile("«").matcher(marked).results()).isNotEmpty().allSatisfy(mark -> {
            int offset =
                    marked.substring(0, mark.start()).replaceAll("[«»]", "").length();
            Link definition = analysis.definition(offset).orElseThrow();
            assertThat(Edit.apply(
                            analysis.references(definition).stream()
                                    .map(span -> new Edit(
                                            span, "«" + analysis.source().text(span) + "»"))
                                    .toList(),
                            text))
                    .isEqualTo(marked);
        });
    }

    @Test
    void aNameIsFoundInEachSpellingButNotWhereAnotherHidesIt() {
        assertReferences("a.deriv", """
                use exp-state
                let «σ0» = {x ↦ 5}
                let σ1 = {x ↦ 6}
                exercise 1
                ⟨1, «σ₀»⟩ →exp { (exp_n) } 1 // σ0
                ⟨1, σ1⟩ →exp { (exp_n) } 1
                exercise 2
                let σ0 = {x ↦ 7}
                ⟨2, σ0⟩ →exp { (exp_n) } 2
                exercise 3
                ⟨3, «σ0»⟩ →exp { (exp_n) } 3
                """);
    }

    @Test
    void aRuleIsFoundUnderEachOfItsNames() {
        assertReferences("a.deriv", """
                use exp
                exercise 1
                4 / 2 →exp { («exp_div»), 4 →exp 4, 2 →exp 2, 4 div 2 = 2 } 2
                exercise 2
                6 / 2 →exp { («exp_/»), 6 →exp 6, 2 →exp 2, 6 div 2 = 3 } 3
                1 →exp { (exp_n) } 1
                """);
    }

    @Test
    void aLabelIsFoundOnlyInItsExercise() {
        assertReferences("a.deriv", """
                use exp
                exercise 1
                (1) →exp { (exp_()), («d1»): 1 →exp 1 } 1
                («d1»): 1 →exp { (exp_n) } 1
                exercise 2
                (d1): 2 →exp { (exp_n) } 2
                """);
    }

    @Test
    void aVariableOfARuleFileIsFoundWithItsPrimes() {
        assertReferences("a.rules", """
                language a
                domains
                  n ∈ ℕ
                syntax
                  «E» ∈ Exp ::= n | [«E», «E»]
                judgment «E» ⇓ n

                «E'» ⇓ n
                -------- (second)
                [«E1», «E'»] ⇓ n
                """);
    }

    @Test
    void aNameOfASheetIsFoundInItsExercises() {
        assertReferences("a.sheet", """
                use exp-state
                let «σ0» = {x ↦ 5}
                exercise 1 points 1
                  derive ⟨x, «σ0»⟩ →exp ?
                """);
    }
}
