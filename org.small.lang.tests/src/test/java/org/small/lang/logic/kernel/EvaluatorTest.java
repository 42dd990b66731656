package org.small.lang.logic.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.math.BigInteger;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.small.lang.Fixtures;
import org.small.lang.model.limit.Limit;
import org.small.lang.model.limit.LimitExceeded;
import org.small.lang.model.limit.Limits;
import org.small.lang.model.term.BuiltIn;
import org.small.lang.model.term.Node;
import org.small.lang.model.term.Num;
import org.small.lang.model.term.Term;
import org.small.lang.model.term.Word;

/** What formulas come to with nothing assumed. A wrong yes or no here would be a wrong side condition. */
class EvaluatorTest {
    private final Formulas values = Formulas.ofValues();

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            7 + 2 = 9             ¦ yes
            2 - 7 = 0 - 5         ¦ yes
            7 × 2 = 14            ¦ yes
            7 div 2 = 3           ¦ yes
            (0 - 7) div 2 = 0 - 3 ¦ yes
            7 mod 2 = 1           ¦ yes
            7 div 0 = 0           ¦ undefined
            7 mod 0 = 7           ¦ undefined
            7 × 0 = 0             ¦ yes
            2 < 2                 ¦ no
            2 ≤ 2                 ¦ yes
            2 > 2                 ¦ no
            2 ≥ 2                 ¦ yes
            2 = 2 = 3             ¦ no
            2 ∈ {1, 2}            ¦ yes
            3 ∈ {1, 2}            ¦ no
            {x ↦ tt}(x) + 1 = 1   ¦ wrong_sort
            """)
    void knownNumbers(String formula, String answer) {
        assertThat(values.answer(null, formula)).isEqualTo(answer);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            n ≥ 0             ¦ yes
            n ≥ 1             ¦ open
            n ≤ 0             ¦ open
            n < 0             ¦ no
            i ≥ 0             ¦ open
            i ∈ ℕ             ¦ open
            n ∈ ℤ             ¦ yes
            n - m ∈ ℕ         ¦ open
            n + 1 = n         ¦ no
            n = n + 1         ¦ no
            n + m = m + n     ¦ yes
            n + m = n         ¦ open
            n × 2 - n - n = 0 ¦ yes
            2 × n - n - n = 0 ¦ yes
            n × m = n         ¦ open
            n div 2 = n + n   ¦ open
            n mod 2 = n + n   ¦ open
            1 div n = 1       ¦ undecided
            1 mod n = 1       ¦ undecided
            φ(x) + 1 = 1      ¦ undecided
            """)
    void arbitraryNumbers(String formula, String answer) {
        assertThat(values.answer(null, formula)).isEqualTo(answer);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            b ∧ ff                  ¦ no
            b ∧ tt                  ¦ open
            tt ∧ b                  ¦ open
            b ∧ b'                  ¦ open
            b ∨ tt                  ¦ yes
            ff ∨ b                  ¦ open
            (b ∧ b') = b            ¦ open
            (b ∧ b') = b'           ¦ open
            (b = tt) = b            ¦ yes
            (b = ff) = ¬b           ¦ yes
            (¬¬b) = b               ¦ yes
            b = leaf                ¦ no
            ¬?                      ¦ hole
            ? ∧ b                   ¦ hole
            b ∧ ?                   ¦ hole
            ? = 1                   ¦ hole
            ? + 1 = 2               ¦ hole
            ? ∈ ℕ                   ¦ hole
            box(?) = box(?)         ¦ hole
            v = box(?)              ¦ hole
            pair(?, 1) = pair(1, 2) ¦ no
            """)
    void connectivesAndHoles(String formula, String answer) {
        assertThat(values.answer(null, formula)).isEqualTo(answer);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            box(n) = box(m)                 ¦ open
            box(n) = tag(n)                 ¦ no
            box(n) = 1                      ¦ no
            1 = box(n)                      ¦ no
            pair(n, 1) = pair(n, 2)         ¦ no
            pair(n + 1, 1) = pair(1 + n, 1) ¦ yes
            o = unit                        ¦ yes
            unit = o                        ¦ yes
            t = leaf                        ¦ open
            v = tt                          ¦ open
            σ = Ω                           ¦ open
            n = leaf                        ¦ no
            """)
    void constructs(String formula, String answer) {
        assertThat(values.answer(null, formula)).isEqualTo(answer);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            0 - 1 ∈ ℕ              ¦ no
            0 - 1 ∉ ℕ              ¦ yes
            {x ↦ 1} ∈ Counts       ¦ yes
            {x ↦ tt} ∈ Counts      ¦ no
            {x ↦ i} ∈ Counts       ¦ open
            {x ↦ 1} ∈ ℕ            ¦ no
            φ ∈ Counts             ¦ open
            φ ∈ Store              ¦ yes
            r ∈ Frame              ¦ open
            {x ↦ 1}.Ω ∈ Tallies    ¦ yes
            ω.{x ↦ tt}.Ω ∈ Tallies ¦ no
            ω.σ ∈ State            ¦ yes
            ω.? ∈ State            ¦ yes
            ω.σ ∈ Tallies          ¦ open
            ω.(ρ(x)) ∈ State       ¦ open
            {x ↦ tt}.σ ∈ Tallies   ¦ no
            aa ∈ Run               ¦ yes
            ac ∈ Run               ¦ no
            α ∈ Run                ¦ open
            ψ(x) ∈ ℕ               ¦ open
            """)
    void sorts(String formula, String answer) {
        assertThat(values.answer(null, formula)).isEqualTo(answer);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            {x ↦ 1, x ↦ 2} = ω               ¦ repeated_key
            φ[1/x, 2/x] = φ                  ¦ repeated_key
            φ[1/x, 2/z] = φ                  ¦ undecided
            {x ↦ 1}[2/x] = {x ↦ 2}           ¦ yes
            {x ↦ 1}[2/z] = {x ↦ 2}           ¦ open
            {x ↦ 1}(y) = ⊥                   ¦ yes
            {x ↦ 1}(z) = ⊥                   ¦ open
            {x ↦ n} = {x ↦ m}                ¦ open
            {x ↦ n} = {y ↦ n}                ¦ no
            {x ↦ n} = {x ↦ n, y ↦ 1}         ¦ no
            {x ↦ n + 1} = {x ↦ 1 + n}        ¦ yes
            ({x ↦ 1}.{x ↦ 2}.Ω)(x) = 1       ¦ yes
            (ω.{x ↦ 2}.Ω)(x) = 2             ¦ yes
            (φ.{x ↦ 2}.Ω)(x) = φ(x)          ¦ open
            (φ.{x ↦ 2}.Ω)(x) = 2             ¦ open
            (ω.{x ↦ 2}.Ω)[3/x] = ω.{x ↦ 3}.Ω ¦ yes
            (ω.Ω)[3/x] = ω.Ω                 ¦ yes
            (φ.Ω)[3/x] = φ.Ω                 ¦ open
            (?.Ω)[3/x] = Ω                   ¦ hole
            (?.Ω)(x) = 1                     ¦ hole
            φ[1/?] = φ                       ¦ hole
            φ[?/x] = φ[1/x]                  ¦ hole
            """)
    void mapsAndStacks(String formula, String answer) {
        assertThat(values.answer(null, formula)).isEqualTo(answer);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            max(3, 2) = 3         ¦ yes
            max(2, 3) = 3         ¦ yes
            max(i, 3) = 3         ¦ undecided
            max(n + 3, 3) = n + 3 ¦ yes
            digit(5)              ¦ yes
            digit(10)             ¦ no
            digit(0 - 1)          ¦ no
            pred(1) = 0           ¦ yes
            pred(0) = 0 - 1       ¦ undefined
            inside(box(1)) = 1    ¦ yes
            inside(tag(1)) = 1    ¦ undefined
            twice(3) = 8          ¦ yes
            a c = ac              ¦ yes
            a c = ca              ¦ no
            α c = c               ¦ undecided
            c α = c               ¦ undecided
            """)
    void functionsAndWords(String formula, String answer) {
        assertThat(values.answer(null, formula)).isEqualTo(answer);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', textBlock = """
            2 - 2 = 0 ¦ yes
            2 - 3 = 0 ¦ undefined
            n - 1 ≥ 0 ¦ undecided
            n × m ∈ ℕ ¦ yes
            """)
    void aLanguageWithoutNegativeNumbers(String formula, String answer) {
        assertThat(new Formulas(Fixtures.language("exp")).answer(null, formula)).isEqualTo(answer);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            box(1)         ¦ box(1)         ¦ true
            box(?)         ¦ box(1)         ¦ true
            box(2)         ¦ box(1)         ¦ false
            box(n)         ¦ box(1)         ¦ false
            pair(n, ?)     ¦ pair(n, 2)     ¦ true
            pair(n, ?)     ¦ pair(1, 2)     ¦ false
            {x ↦ n, y ↦ ?} ¦ {x ↦ n, y ↦ 2} ¦ true
            {x ↦ n, y ↦ ?} ¦ {x ↦ 1, y ↦ 2} ¦ false
            """)
    void onlyAHoleMayStandForWhatIsMissing(String left, String right, boolean may) {
        Evaluator evaluator = values.kernel().evaluator();
        assertThat(evaluator.mayEqual(evaluator.value(values.term(left)), evaluator.value(values.term(right))))
                .isEqualTo(may);
    }

    @Test
    void workPastALimitGivesNoAnswer() {
        Evaluator evaluator = values.kernel().evaluator();
        Term number = new Num(BigInteger.TEN.pow(Limits.STANDARD.of(Limit.DIGITS) / 4));
        Term square = evaluator.value(Node.of(BuiltIn.MULTIPLY, number, number));
        Term word = new Word("a".repeat(Limits.STANDARD.of(Limit.TERM_SIZE) / 2 + 1));
        assertThat(List.of(
                        Node.of(BuiltIn.MULTIPLY, square, Node.of(BuiltIn.MULTIPLY, square, number)),
                        ((Node) values.term("α β")).with(0, word).with(1, word),
                        values.term("twice(17)")))
                .allSatisfy(
                        term -> assertThatExceptionOfType(LimitExceeded.class).isThrownBy(() -> evaluator.value(term)));
    }
}
