package org.small.lang.grading.mark;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.small.lang.model.text.Source;
import org.small.lang.notation.message.Message;

/** What a completed rule earns when it is written otherwise than the teacher's. */
class RuleMarkerTest {
    private static final Marking DIVISION = Marking.of("exp", "complete (exp_div)");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            E' →exp n2, n2 ≠ 0, E →exp n1, m = n1 div n2             | 100 | mark.rule-same
            E →exp n, E' →exp n', n' ≥ 1, m = n div n'               | 100 | mark.rule-agrees
            E →exp n, E' →exp n', m = n div n'                       | 100 | mark.rule-agrees
            E →exp n, E' →exp n', n1 = n - n mod n', m = n1 div n'   | 100 | mark.rule-agrees
            E →exp n, E' →exp n', n' > 1, m = n div n'               | 0   | rules-differ
            E →exp n, E' →exp n, n ≠ 0, m = n div n                  | 0   | rules-differ
            E →exp n', E' →exp n, n' ≠ 0, m = n div n'               | 0   | rules-differ
            E →exp n, E' →exp n', n' ≠ 0, n ≠ 1000, m = n div n'     | 0   | rules-differ
            """)
    void aHarmlessDifferenceNeedsNoTeacher(String premises, double score, String reason) {
        String rule = premises + "\n---- (exp_div)\nE / E' →exp m";
        assertThat(DIVISION.score(rule)).isEqualTo(score);
        assertThat(DIVISION.marks(new Source("1.txt", rule)).exercises().get(0).reasons())
                .extracting(Message::key)
                .containsExactly(reason);
    }

    /** Neither an expression nor a plain command declares anything, but no number of questions can show that. */
    @Test
    void aStateFromAnotherPlaceIsLeftToTheTeacherUnlessTheRuleDemandsThatItIsTheSame() {
        String premise = "⟨e, (ρ, μ)⟩ →exp ⟨[int], N, (ρ', μ')⟩\n---- (X-neg)\n";
        assertThat(Marking.of("small20", "complete (X-neg)")
                        .score(premise + "⟨-e, (ρ, μ)⟩ →exp ⟨[int], 0 - N, (ρ', μ')⟩"))
                .isEqualTo(100);
        String branches = "⟨e, Y⟩ →Y (t, Y)    ⟨p, Y⟩ →Y (t1, Y1)    ⟨c, Y1⟩ →Y (t2, Y2)\n---- (Y-else)\n";
        assertThat(Marking.of("small20", "complete (Y-else)")
                        .referredScore(
                                branches + "⟨if (e) p else c, Y⟩ →Y (agree(t, [bool], both(t1, t2)), Y)",
                                "hand.rule-untested"))
                .isZero();
    }
}
