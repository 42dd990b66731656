package org.small.lang.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.small.lang.model.text.Source;
import org.small.lang.notation.source.MemoryFiles;
import org.small.lang.rules.load.Languages;

/** A name, a bare arrow and the rule of a stuck claim cannot mean whatever suits each place. */
class OneMeaningTest {

    private static final String RULES = """
            language differences
            domains
              n, m ∈ ℕ
            syntax
              E ∈ Exp ::= n | E - E | sum(E, E) | first(E, E) | yes
              T ∈ Type ::= nat
            judgment E ARROW n
            judgment E →ty T
            allow ambiguity

            ────── (num)
            n ARROW n

            E ARROW n    E' ARROW m
            ────── (sub)
            E - E' ARROW n - m

            E ARROW n    E' ARROW m
            ────── (sum)
            sum(E, E') ARROW n + m

            E ARROW n
            ────── (first)
            first(E, E') ARROW n

            ────── (t-num)
            n →ty nat

            E →ty nat    E' →ty nat
            ────── (t-sub)
            E - E' →ty nat
            """;

    private static final String TWO = "{ (sub), 8 - 4 → { (sub), (num): 8 → 8, (num): 4 → 4 } 4, (num): 2 → 2 } 2";
    private static final String SIX = "{ (sub), (num): 8 → 8, 4 - 2 → { (sub), (num): 4 → 4, (num): 2 → 2 } 2 } 6";

    private static Report check(String arrow, String text) {
        Path folder = Path.of("course");
        MemoryFiles files = new MemoryFiles().put(folder.resolve("differences.rules"), RULES.replace("ARROW", arrow));
        String whole = "use differences\nlet A = 8 - 4 - 2\nlet B = sum(A, 0)\n\n"
                + text.replace("¶", "\n\n").replace("TWO", TWO).replace("SIX", SIX);
        return new Checker(new Languages(files))
                .check(new Source("a.deriv", whole), new LanguageChoice.Named(Optional.of(folder)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            sum(A, A) → { (sum), A → TWO, A → TWO } 4                           # CORRECT
            sum(A, A) → { (sum), A → SIX, A → SIX } 12                          # CORRECT
            sum(A, A) → { (sum), A → TWO, A → SIX } 8                           # INCORRECT
            sum(A, A) → { (sum), (d1), (d2) } 8¶(d1): A → SIX¶(d2): A → TWO     # INCORRECT
            sum(B, A) → { (sum), B → { (sum), A → SIX, (num): 0 → 0 } 6, A → SIX } 12 # CORRECT
            sum(B, A) → { (sum), B → { (sum), A → SIX, (num): 0 → 0 } 6, A → TWO } 8  # INCORRECT
            first(A, A) → { (first), A → SIX } 6                                # CORRECT
            first(A, A) → { (first), A → TWO } 2                                # CORRECT
            A → TWO¶A → SIX                                                     # CORRECT
            """)
    void oneReadingOfANameServesAWholeDerivation(String text, Verdict verdict) {
        assertThat(check("→e", text).verdict()).isEqualTo(verdict);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            →  # first(1, yes) ↛          # not-stuck
            →  # first(1, yes) ↛ty        # ''
            →  # 1 - 2 ↛                  # ''
            →e # 1 - 2 ↛                  # ambiguous.arrow
            →e # first(1, yes) ↛          # ambiguous.arrow
            →e # 1 - 2 ↛e                 # ''
            →e # yes ↛                    # ''
            →e # 1 ↛                      # not-stuck
            →e # 1 - 2 ↛e { (sub) }       # ''
            →e # 1 - 2 ↛e { (sum) }       # wrong-rule
            →e # 1 - 2 ↛e by num          # wrong-rule
            →e # 1 - 2 ↛e { (t-sub) }     # wrong-rule.judgment
            →e # yes - 2 ↛ { (sub) }      # ''
            →e # yes - 2 ↛ { (t-sub) }    # ''
            """)
    void aStuckClaimHoldsForItsArrowAndNamesARuleThatFits(String arrow, String text, String finding) {
        assertThat(check(arrow, text).diagnostics())
                .extracting(it -> it.message().key())
                .isEqualTo(finding.isEmpty() ? List.of() : List.of(finding));
    }
}
