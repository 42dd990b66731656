package org.small.lang.answer.slip;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.small.lang.Fixtures;
import org.small.lang.check.Report;
import org.small.lang.check.Verdict;
import org.small.lang.model.text.Edit;
import org.small.lang.notation.message.Catalogue;
import org.small.lang.notation.message.Code;
import org.small.lang.notation.message.Diagnostic;

/** The first finding names the cause of a slip, and a repair that is offered checks. The cases are in slips.txt. */
class SlipsTest {
    private static final String SUM = "1 + 2 →exp { (exp_+), (exp_n): 1 →exp 1, (exp_n): 2 →exp 2, 1 + 2 = 3 } 3\n";

    record Case(String kind, String right, String old, String slip, String says) {
        String text() {
            assertThat(right).contains(old);
            return right.replaceFirst(Pattern.quote(old), Matcher.quoteReplacement(slip));
        }

        @Override
        public String toString() {
            return kind + ": " + old + " => " + slip;
        }
    }

    static List<Case> cases() {
        List<Case> cases = new ArrayList<>();
        String[] blocks =
                Fixtures.read(Fixtures.CASES.resolve("slips/slips.txt")).split("(?m)^===\n", -1);
        for (String block : List.of(blocks).subList(1, blocks.length)) {
            String[] halves = block.split("(?m)^---\n", -1);
            for (String line : halves[1].strip().lines().toList()) {
                String[] cells = line.replace('↵', '\n').split(" ¦ ", -1);
                cases.add(new Case(cells[0], halves[0], cells[1], cells[2], cells[3]));
            }
        }
        return cases;
    }

    private static String said(Diagnostic finding) {
        Catalogue words = Catalogue.english();
        return String.join(
                " | ",
                words.text(finding.message()),
                words.label(finding).orElse(""),
                words.help(finding).orElse(""));
    }

    private static List<String> said(String text) {
        return Fixtures.check(text).diagnostics().stream().map(SlipsTest::said).toList();
    }

    private static Report repaired(Report report) {
        List<Edit> edits =
                report.slips().stream().flatMap(it -> it.edits().stream()).toList();
        return Fixtures.check(Edit.apply(edits, report.source().text()));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void theFirstFindingNamesTheCause(Case given) {
        assertThat(Fixtures.check(given.right()).verdict()).isEqualTo(Verdict.CORRECT);
        Report report = Fixtures.check(given.text());
        assertThat(report.verdict()).as("%s", given).isIn(Verdict.INCORRECT, Verdict.INCOMPLETE);
        assertThat(said(report.faults().get(0)))
                .as("%s", given)
                .contains(given.says())
                .doesNotContain("sort");
        if (given.kind().equals("typing")) {
            assertThat(report.faults()).as("%s", given).hasSize(1);
            assertThat(repaired(report).verdict()).as("%s", given).isEqualTo(Verdict.CORRECT);
        } else {
            assertThat(report.slips()).as("%s", given).isEmpty();
        }
    }

    @Test
    void mostLostSignsAreFoundAndEachRepairChecks() {
        int faulty = 0;
        int found = 0;
        for (String right : cases().stream().map(Case::right).distinct().toList()) {
            for (MatchResult sign : Pattern.compile("[(){}\\[\\]⟨⟩⟦⟧,;]")
                    .matcher(right)
                    .results()
                    .toList()) {
                Report report = Fixtures.check(right.substring(0, sign.start()) + right.substring(sign.end()));
                faulty += report.verdict() == Verdict.CORRECT ? 0 : 1;
                if (!report.slips().isEmpty()) {
                    found++;
                    assertThat(report.verdict()).isNotEqualTo(Verdict.CORRECT);
                    assertThat(repaired(report).verdict())
                            .as(report.source().text())
                            .isEqualTo(Verdict.CORRECT);
                }
            }
        }
        assertThat(found).as("of %d", faulty).isGreaterThan(faulty * 9 / 10);
    }

    @Test
    void eachExerciseHasItsOwnSlips() {
        Report report = Fixtures.check("use exp\nexercise 1\n" + SUM.replace("= 3 }", "= 3") + "\nexercise 2\n"
                + SUM.replace("} 3", "} 4") + "\nexercise 3\n" + SUM.replace("1 →exp 1", "l →exp 1"));
        assertThat(Fixtures.keys(report.diagnostics()))
                .containsExactly("3 unbalanced", "6 wrong-result.calculation", "9 slip.digit");
        assertThat(Fixtures.keys(repaired(report).diagnostics())).containsExactly("6 wrong-result.calculation");
    }

    @Test
    void aSlipInASharedLineIsOneFinding() {
        String step = "⟨y = x;, σ⟩ →com { (com_=), 𝓔⟦x⟧σ = 1 } σ[1/y]\n";
        assertThat(said("use java-commands\nassume σ(x) = l\nexercise 1\n" + step + "exercise 2\n" + step))
                .singleElement()
                .asString()
                .contains("write `1`");
    }

    @Test
    void aRepairIsNotOfferedIfItsStepStaysWrong() {
        Report report = Fixtures.check("use exp\n" + SUM.replace("1 + 2 = 3 } 3", "l + 2 = 4 } 4"));
        assertThat(report.verdict()).isEqualTo(Verdict.INCORRECT);
        assertThat(report.slips()).isEmpty();
    }

    @Test
    void noRuleIsAdvisedThatWouldNotCheck() {
        String step = "use java-commands\n⟨if (false) x = 0; else y = 0;, σ⟩ →com { (com_if-tf), 𝓔⟦false⟧σ = ff } σ\n";
        assertThat(said(step).get(0))
                .contains("for this kind of phrase", "(com_if-ff)")
                .doesNotContain("did you mean");
    }

    @Test
    void drawnTreesAreRepairedToo() {
        String bars = "use exp\n------- (exp_n)\n1O →exp 10\n";
        String latex = "use exp\n\\begin{prooftree}\n\\AxiomC{}\n\\RightLabel{(exp_n)}\n"
                + "\\UnaryInfC{$1 \\rightarow_{exp} 1$}\n\\end{prooftree}\n";
        for (String text : List.of(bars, latex)) {
            Report report = Fixtures.check(text);
            assertThat(report.slips()).as("%s", said(text)).hasSize(1);
            assertThat(repaired(report).verdict()).as(text).isEqualTo(Verdict.CORRECT);
        }
    }

    @Test
    void aWordBetweenTwoMeaningsIsNotSure() {
        String step =
                "use java-commands\n⟨1 < 2, σ⟩ →exp { (exp_rel), (exp_n): ⟨1, σ⟩ →exp 1, (exp_n): ⟨2, σ⟩ →exp 2 } %s\n";
        assertThat(Fixtures.check(step.formatted("tf")).slips())
                .extracting(Slip::sure)
                .containsExactly(false);
        assertThat(Fixtures.check(step.formatted("ttt")).slips())
                .extracting(Slip::sure)
                .containsExactly(true);
    }

    @Test
    void aGoalIsNoGapOnceItIsDerived() {
        for (String goal :
                List.of("1 + 2 →exp ?\n\n", "1 + 2 → ?\n", "1 + 2 →exp { ? } ?\n\n", "1 + 2 →exp 3 by ?\n\n")) {
            assertThat(Fixtures.check("use exp\n" + goal + SUM).verdict())
                    .as(goal)
                    .isEqualTo(Verdict.CORRECT);
            assertThat(Fixtures.check("use exp\n" + goal + SUM.replace("} 3", "} 4"))
                            .faults())
                    .as(goal)
                    .anyMatch(it -> it.code() == Code.HOLE);
        }
        for (String other : List.of("2 + 1 →exp ?\n\n", "1 + 2 →exp 4 by ?\n\n", "1 + 2 →exp 4\n\n")) {
            assertThat(Fixtures.check("use exp\n" + other + SUM).verdict())
                    .as(other)
                    .isEqualTo(Verdict.INCOMPLETE);
        }
    }
}
