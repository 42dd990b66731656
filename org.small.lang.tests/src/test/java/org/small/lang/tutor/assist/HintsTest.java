package org.small.lang.tutor.assist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.small.lang.Fixtures;
import org.small.lang.Golden;
import org.small.lang.Questions;
import org.small.lang.check.Report;
import org.small.lang.check.Verdict;
import org.small.lang.notation.message.Diagnostic;
import org.small.lang.notation.syntax.Spelling;

/** Hints lead from a bare goal to a correct derivation, and never through an error. */
class HintsTest {
    private static final String BRANCH = """
            use java-commands
            let σ0 = {x ↦ 5, y ↦ 10}.Ω

            ⟨if (x > y) x = 0; else { x = y; y = 0; }, σ0⟩
            →com { (com_if-tt), ? }
            ?
            """;

    @TempDir
    private Path folder;

    @Property(seed = "1994", tries = 120)
    void followingThemEndsInACorrectDerivation(
            @ForAll Random random, @ForAll boolean asTree, @ForAll boolean outlineFirst) {
        Questions.Question question = Questions.solvable(random);
        String text = question.use() + question.text(Spelling.PRINTED) + (asTree ? " by ?\n" : "\n");
        Report report = Fixtures.check(text);
        for (int round = 0; !Goal.allOf(report).isEmpty(); round++) {
            assertThat(round).as(text).isLessThan(1_000);
            Hints hints = new Hints(Goal.allOf(report).get(0), Spelling.PRINTED);
            Hints.Verdict best = hints.rules().get(0);
            String outlined = hints.outline(best.rule()).applyTo(text);
            assertThat(Fixtures.check(outlined).verdict()).as(outlined).isEqualTo(Verdict.INCOMPLETE);
            text = outlineFirst && round == 0
                    ? outlined
                    : hints.finished(best.theorem().orElseThrow()).applyTo(text);
            report = Fixtures.check(text);
            assertThat(report.diagnostics()).as(text).noneMatch(Diagnostic::isError);
        }
        question.assertDerivedIn(report);
    }

    private Fixtures.Run hint(String text, String place, String... options) throws IOException {
        Path file = Files.writeString(folder.resolve("a.deriv"), text);
        Fixtures.Run run = Fixtures.small(Stream.concat(Stream.of("hint", file + place), Stream.of(options))
                .toArray(String[]::new));
        return new Fixtures.Run(run.status(), run.out().replace(file.toString(), "a.deriv"), run.err());
    }

    @Test
    void eachLevelGivesALittleMore() throws IOException {
        Golden.assertMatches(
                "hints.txt",
                String.join(
                        "\n",
                        hint(BRANCH, "").out(),
                        hint(BRANCH, ":5", "--level", "2").out(),
                        hint(BRANCH, "", "--level", "3").out(),
                        hint(BRANCH, "", "--locale", "it").out(),
                        hint(BRANCH, "", "--rule", "com_=").out(),
                        hint("use exp\n7 / 2 → ?", "", "--level", "2", "--ascii")
                                .out(),
                        hint("use exp\n7 / 0 → ?", "").out()));
    }

    @Test
    void aProofGetsItsCasesOrItsCounterexample() throws IOException {
        String proof =
                "use java-commands\nprove ⟨if (x > 2) y = 1; else y = 2;, σ⟩ ≡ ⟨if (x <= 2) y = 2; else y = %s;, σ⟩\n";
        Golden.assertMatches(
                "proof-hints.txt",
                String.join(
                        "\n",
                        hint(proof.formatted(1), "").out(),
                        hint(proof.formatted(1) + "case σ(x) ≥ 2:\n", ":2", "--level", "2")
                                .out(),
                        hint(proof.formatted(3), "").out(),
                        hint(proof.formatted(3).replace('≡', '≢'), "").out(),
                        hint("use java-commands\nassume x ∈ Ide\nprove φ[1/x][2/x] = φ[2/x]", "", "--level", "2")
                                .out()));
    }

    @Test
    void itCallsNothingStuckThatHasAnotherResult() throws IOException {
        assertThat(hint("use copl-typingml4\n|- fun x -> x : int -> bool ?", "").out())
                .contains("No rule derives")
                .doesNotContain("↛");
        assertThat(hint("use copl-nat\nZ plus Z is S(Z) ?", "").out()).contains("another result");
        assertThat(hint("use copl-nat\n? plus S(Z) is S(S(Z))", "").out())
                .contains("(P-Succ) fits", "(P-Zero) does not fit: it concludes");
    }

    @Test
    void aLinePicksTheInnermostOpenGoal() throws IOException {
        String text = "use exp\n1 + 2 * 3 →exp { (exp_+),\n(exp_n): 1 →exp 1,\n(d1): 2 * 3 →exp 6 } 7\n";
        assertThat(hint(text, ":4", "--level", "3").out()).contains("(d1):\n2 * 3");
        assertThat(hint(text, ":3").out()).contains("1 →exp 1", "right as it stands");
        assertThat(hint(text, ":1").status()).isEqualTo(1);
    }

    @Test
    void aBareConfigurationStartsTheDerivation() throws IOException {
        assertThat(hint("use java-commands\n⟨x = 1;, σ⟩\n", "").out()).contains("⟨x = 1;, σ⟩ →com ?", "(com_=) fits");
        assertThat(hint("use java-commands\n⟨1 + 2, σ⟩ →exp\n", ":2").out()).contains("(exp_+) fits");
        assertThat(hint("use exp\n2 * 3\n", "", "--level", "2").out()).contains("(exp_*)", "2 →exp ?");
        assertThat(hint("use copl-evalml3\n|- 1 + 2\n", "").out()).contains("(E-Plus) fits");
        assertThat(hint("use exp\n2 * * 3 4\n", "").out()).startsWith("error[syntax]");
    }

    @Test
    void longStatesGetNamesThatAreFree() throws IOException {
        String names = "use java-commands\nlet σ0 = {x ↦ 5, y ↦ 10}.Ω\nlet σ1 = Ω\n";
        String hint =
                hint(names + "⟨x = y; y = 0;, σ0⟩ →com ?\n", "", "--level", "3").out();
        assertThat(hint).contains("let σ2 = ", "let σ3 = ", "⟨y = 0;, σ2⟩ →com σ3");
        assertThat(Fixtures.check(names + hint.substring(hint.indexOf("let σ2")))
                        .verdict())
                .isEqualTo(Verdict.CORRECT);
    }

    @Test
    void aSlipOfTypingComesFirst() throws IOException {
        assertThat(hint("use exp\n1O + 2 →exp ?\n", "").out()).contains("write `10`");
    }

    @Test
    void withoutAGoalItSaysWhy() throws IOException {
        assertThat(hint("use exp\n1 →exp 1 by exp_n", "").out()).contains("nothing left");
        assertThat(hint("use exp\n1 + →exp ?", "").out()).startsWith("error[syntax]");
        assertThat(hint("use exp\n1 + ? →exp 3", "").out()).contains("Fill in the ?");
        assertThat(hint(BRANCH, "", "--level", "4").status()).isEqualTo(2);
    }
}
