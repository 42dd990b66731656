package org.small.lang.tutor.assist;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.small.lang.Fixtures;
import org.small.lang.check.Verdict;
import org.small.lang.notation.syntax.Spelling;

/** A hint for a tree with bars or for numbered lines is written in that form. */
class DrawnHintsTest {

    private static String finished(String text) {
        Goal goal = Goal.allOf(Fixtures.check(text)).get(0);
        Hints hints = new Hints(goal, Spelling.PRINTED);
        return hints.finished(hints.rules().get(0).theorem().orElseThrow()).applyTo(text);
    }

    @Test
    void aBarGetsItsPremisesAndItsRule() {
        String text = finished("use exp\n------- ?\n(2) → ?\n");
        assertThat(text).isEqualTo("use exp\n2 →exp 2\n---------- (exp_())\n(2) →exp 2\n");
        assertThat(Fixtures.keys(Fixtures.check(text).diagnostics())).containsExactly("2 underived.leaf");
    }

    @Test
    void aLineKeepsItsNumberAndGetsNewOnesAboveIt() {
        String text = finished("use exp\n1. 2 + 3 → 5 by ?\n2. (2 + 3) → 5 by exp_() from 1\n");
        assertThat(text).contains("3. 2 →exp 2 by ?\n4. 3 →exp 3 by ?\n1. 2 + 3 →exp 5 by exp_+ from 3, 4, with ");
        assertThat(Fixtures.check(finished(finished(text))).verdict()).isEqualTo(Verdict.CORRECT);
    }
}
