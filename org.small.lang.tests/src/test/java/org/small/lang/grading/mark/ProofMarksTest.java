package org.small.lang.grading.mark;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.small.lang.Fixtures;
import org.small.lang.check.Verdict;
import org.small.lang.model.text.Source;
import org.small.lang.notation.message.Message;

/** The exercises of section 5.3, with broken twins of their solutions, and the marks for parts of a proof. */
class ProofMarksTest {
    private static final Path FOLDER = Fixtures.ROOT.resolve("exercises/5-3-equivalence");
    private static final Marking SHEET = new Marking(Fixtures.read(FOLDER.resolve("equivalence.sheet")));
    private static final String BRANCHES =
            "let C1 = if (x > 2) y = 1; else y = 2;\nlet C2 = if (x <= 2) y = 2; else y = 1;\n";
    private static final String CLAIM = "prove ⟨C1, σ⟩ ≡ ⟨C2, σ⟩\n";

    private static String solution(String id) {
        return "exercise " + id + "\n"
                + Fixtures.read(FOLDER.resolve("solution.deriv"))
                        .split("\nexercise " + id + "\n", -1)[1]
                        .split("\nexercise ", -1)[0];
    }

    private static Mark mark(String id, String answer) {
        return SHEET.marks(new Source("a", answer)).exercises().stream()
                .filter(it -> it.question().id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        1  | (com_if-ff)                        | (com_if-tt)
        2  | case σ(x) ≠ σ(y):                  | case σ(x) < σ(y):
        2  | case σ(x) = σ(y):                  | case σ(x) ≥ σ(y):
        3a | {x ↦ 3}                            | {x ↦ 4}
        3b | {x ↦ 1}                            | {x ↦ 3}
        4  | case ⟨C1, σ⟩ ↛com:                 | case ⟨C1, σ⟩ ↛com, ⟨C2, σ⟩ ↛com:
        4  | ⟨C2, σ1⟩ →com σ2, ⟨C3, σ2⟩ ↛com:   | ⟨C2, σ1⟩ →com σ2, ⟨C3, σ1⟩ ↛com:
        5  | case 𝓔⟦E⟧σ = v1, v1 ≠ tt, v1 ≠ ff: | case 𝓔⟦E⟧σ = 0:
        5  | ⟨C3, σ1⟩ →com σ2:                  | ⟨C3, σ1⟩ →com σ1:
        6  | , 𝓔⟦E⟧σ' = 𝓔⟦E⟧σ                   | , σ' = σ'
        """)
    void eachSolutionHasARefusedTwin(String id, String old, String replacement) {
        String twin = solution(id).replace(old, replacement);
        assertThat(Fixtures.check("use java-commands\n" + solution(id)).verdict())
                .isEqualTo(Verdict.CORRECT);
        assertThat(Fixtures.check("use java-commands\n" + twin).verdict()).isIn(Verdict.INCORRECT, Verdict.INCOMPLETE);
        assertThat(mark(id, twin).score()).isLessThan(mark(id, solution(id)).score());
    }

    private static String branch(String condition, boolean large, boolean both) {
        String step =
                "⟨%s, σ⟩ →com { (com_if-%s), 𝓔⟦%s⟧σ = %2$s, (com_=): 𝓔⟦N⟧σ = N, ⟨y = N;, σ⟩ →com σ[N/y] } σ[N/y]\n\n"
                        .replace("N", large ? "1" : "2");
        return "case " + condition + ":\n" + step.formatted("C1", large ? "tt" : "ff", "x > 2")
                + (both ? step.formatted("C2", large ? "ff" : "tt", "x <= 2") : "");
    }

    @Test
    void eachCaseEarnsItsShare() {
        Marking marking = Marking.of("java-commands", BRANCHES + "assume σ(x) ∈ ℕ\n" + CLAIM);
        String large = CLAIM + branch("σ(x) > 2", true, true);
        assertThat(marking.score(large + branch("σ(x) ≤ 2", false, true))).isEqualTo(100);
        assertThat(marking.score(large + branch("σ(x) = 2", false, true) + branch("σ(x) < 2", false, true)))
                .isEqualTo(100);
        assertThat(marking.score(large + branch("σ(x) ≤ 2", false, false))).isEqualTo(75);
        assertThat(marking.score(large)).isEqualTo(50);
        assertThat(marking.score(large + branch("σ(x) > 3", true, true))).isEqualTo(50);
        assertThat(marking.score(CLAIM + branch("σ(x) = 3", true, true) + branch("σ(x) = 0", false, true)))
                .isZero();
        assertThat(marking.score("assume σ(x) > 2\n" + CLAIM + branch("tt", true, true)))
                .isLessThan(50);
    }

    @Test
    void anotherThesisEarnsNothing() {
        Marking marking = Marking.of("java-commands", BRANCHES + CLAIM);
        assertThat(marking.score("let C1 = y = 1 / 0;\nlet C2 = C1\n" + CLAIM + "\n⟨C1, σ⟩ ↛com"))
                .isZero();
        assertThat(marking.score("let σ = Ω\n" + CLAIM + "\n⟨C1, σ⟩ ↛com\n\n⟨C2, σ⟩ ↛com"))
                .isZero();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        ⟨C, σ⟩ ↛com, ⟨C', σ⟩ ↛com                      | restates
        ⟨{C}, σ⟩ ↛com, ⟨{C'}, σ⟩ ↛com                  | restates
        ⟨C1, σ⟩ ↛com, ⟨C1, σ⟩ →com σ                   | contradictory
        σ(x) > 1, σ(x) < 1                             | contradictory
        σ(x) = 1                                       | weak
        σ = Ω, ⟨C1, σ⟩ →com ω.Ω, 𝓔⟦E⟧σ = ⊥, 𝓔⟦E⟧ω.Ω = ⊥ | stuck
        ⟨C1, σ⟩ ↛com                                   | stuck
        """)
    void aConditionThatCheatsEarnsNothing(String condition, String reason) {
        Mark mark = mark(
                "6", "exercise 6\nassume " + condition + "\nprove ⟨C, σ⟩ ≡ ⟨C', σ⟩\n\n⟨C, σ⟩ ↛com\n\n⟨C', σ⟩ ↛com");
        assertThat(mark.score()).isZero();
        assertThat(mark.reasons()).extracting(Message::key).containsExactly("mark.condition-" + reason);
    }

    @Test
    void anyOtherSufficientConditionEarnsAll() {
        String narrower = solution("6").replace("assume ⟨C1, σ⟩ →com σ'", "assume σ(x) = 1, ⟨C1, σ⟩ →com σ'");
        assertThat(narrower).isNotEqualTo(solution("6"));
        assertThat(mark("6", narrower).score()).isEqualByComparingTo("8");
    }

    @Test
    void aChosenStateMustSuitTheAssumptions() {
        assertThat(mark("3a", "exercise 3a\n⟨C1, Ω⟩ ↛com\n\n⟨C2, Ω⟩ ↛com").score())
                .isZero();
        assertThat(mark("3b", solution("3a").replace("3a", "3b")).reasons())
                .extracting(Message::key)
                .containsExactly("mark.wrong-state");
    }

    @Test
    void casesThatRestateTheClaimProveAndEarnNothing() {
        String answer = CLAIM + "case ⟨C1, σ⟩ ↛com, ⟨C2, σ⟩ ↛com:\n⟨C1, σ⟩ ↛com\n\n⟨C2, σ⟩ ↛com\n"
                + "case ⟨C1, σ⟩ →com σ1, ⟨C2, σ⟩ →com σ1:\n";
        assertThat(Fixtures.keys(Fixtures.check("use java-commands\n" + BRANCHES + answer)
                        .diagnostics()))
                .contains("9 underived.assumed");
        assertThat(Marking.of("java-commands", BRANCHES + CLAIM).score(answer)).isZero();
    }

    @Test
    void aCaseMayAssumeHowALoopEnds() {
        String start = "use java-commands\nlet W = while (x > 0) x = x - 1;\nprove ⟨{W}, σ⟩ ≡ ⟨W, σ⟩\n"
                + "case ⟨W, σ⟩ ↛com:\n⟨{W}, σ⟩ ↛com\ncase ⟨W, σ⟩ →com σ1";
        assertThat(Fixtures.check(start + ":\n⟨{W}, σ⟩ →com { (com_Block), ⟨W, σ⟩ →com σ1 } σ1")
                        .verdict())
                .isEqualTo(Verdict.CORRECT);
        assertThat(Fixtures.check(start + ", ⟨{W}, σ⟩ →com σ1:\n").verdict()).isEqualTo(Verdict.INCOMPLETE);
    }

    @Test
    void aStateMayBeChosenByAnAssumptionButMustBeChosen() {
        Marking marking =
                Marking.of("java-commands", "assume σ(y) ∈ ℕ, σ(x) ∈ ℕ\nprove ⟨y = x;, σ⟩ ≡ ⟨y = 1;, σ⟩\nchoose state");
        String both = "\n⟨y = x;, σ⟩ →com { (com_=), 𝓔⟦x⟧σ = σ(x) } σ[σ(x)/y]\n\n"
                + "⟨y = 1;, σ⟩ →com { (com_=), 𝓔⟦1⟧σ = 1 } σ[1/y]";
        assertThat(marking.score("assume σ(x) = 1\n" + both)).isEqualTo(100);
        assertThat(marking.score("assume σ(x) = 2\n" + both)).isZero();
        assertThat(marking.score("assume σ(x) = 1, σ(x) = 2\n" + both)).isLessThan(100);
        assertThat(marking.score("assume ⟨y = x;, σ⟩ →com σ[1/y]\n" + both)).isZero();
        assertThat(marking.score(both)).isZero();
    }

    @Test
    void anEquationIsWorkedOutForMoreThanOneState() {
        String claim = "prove σ[1/x][2/x] = σ[2/x]\n";
        Marking marking = Marking.of("java-commands", claim);
        String start = "assume y ∈ Ide\n" + claim;
        String sides = ":\nσ[1/x][2/x](y) = σ(y) = σ[2/x](y)";
        assertThat(marking.score(start + "case y ≠ x" + sides)).isEqualTo(50);
        assertThat(marking.score(start + "case σ = Ω" + sides)).isZero();
    }
}
