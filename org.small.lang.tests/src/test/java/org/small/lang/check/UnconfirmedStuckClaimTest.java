package org.small.lang.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.small.lang.Fixtures;

/** Where rules lead back to their own question, the kernel may be unable to confirm what the search found. */
class UnconfirmedStuckClaimTest {
    private static Verdict verdict(String claim) {
        String text = "use circular\nwrap(1) →ty { (r2), 1 → { (r14) } ff } 2 - 1\n\n" + claim;
        return Fixtures.check(text, Optional.of(Fixtures.CASES.resolve("kernel")))
                .verdict();
    }

    @Test
    void aTrueClaimIsAtWorstAGapAndAFalseOneAnError() {
        assertThat(verdict("pair(wrap(1), 1) ↛ty")).isIn(Verdict.CORRECT, Verdict.INCOMPLETE);
        assertThat(verdict("pair(wrap(1), wrap(1)) ↛ty")).isEqualTo(Verdict.INCORRECT);
    }
}
