package org.small.lang.logic.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.small.lang.Fixtures;
import org.small.lang.check.Verdict;

/** Compares β-steps with those of terms whose bound variables have no names, where nothing can be captured. */
class SubstitutionTest {
    private static final List<String> NAMES = List.of("x", "y", "z");

    private sealed interface Lambda {}

    private record Name(String name) implements Lambda {}

    private record Abstraction(String name, Lambda body) implements Lambda {}

    private record Application(Lambda function, Lambda argument) implements Lambda {}

    private final Random random = new Random(1936);

    @Test
    void aStepIsCorrectJustIfItIsWithoutNames() {
        int captures = 0;
        for (int draw = 0; draw < 150; draw++) {
            Lambda body = drawn(3);
            Lambda argument = drawn(1);
            Lambda right = replaced(apart(body, List.of()), argument);
            Lambda careless = replaced(body, argument);
            boolean captured = !apart(careless, List.of()).equals(apart(right, List.of()));
            Lambda redex = new Application(new Abstraction("x", body), argument);
            assertVerdict(redex, right, Verdict.CORRECT);
            assertVerdict(redex, careless, captured ? Verdict.INCORRECT : Verdict.CORRECT);
            captures += captured ? 1 : 0;
        }
        assertThat(captures).isGreaterThan(5);
    }

    private static void assertVerdict(Lambda from, Lambda to, Verdict expected) {
        String text = "use binders\n" + printed(from) + " → " + printed(to) + " by β\n";
        assertThat(Fixtures.check(text, Optional.of(Fixtures.CASES.resolve("teacher")))
                        .verdict())
                .as(text)
                .isEqualTo(expected);
    }

    private Lambda drawn(int depth) {
        String name = NAMES.get(random.nextInt(NAMES.size()));
        if (depth == 0) {
            return new Name(name);
        }
        return random.nextBoolean()
                ? new Abstraction(name, drawn(depth - 1))
                : new Application(drawn(depth - 1), drawn(depth - 1));
    }

    /** Calls each bound variable after the depth of its binder, so that it differs from every free one. */
    private static Lambda apart(Lambda term, List<String> bound) {
        if (term instanceof Abstraction it) {
            List<String> inner = new ArrayList<>(bound);
            inner.add(it.name());
            return new Abstraction("b" + bound.size(), apart(it.body(), inner));
        } else if (term instanceof Application it) {
            return new Application(apart(it.function(), bound), apart(it.argument(), bound));
        }
        int level = bound.lastIndexOf(((Name) term).name());
        return level < 0 ? term : new Name("b" + level);
    }

    /** Puts the argument for each free x, and renames nothing. */
    private static Lambda replaced(Lambda term, Lambda argument) {
        if (term instanceof Abstraction it) {
            return it.name().equals("x") ? it : new Abstraction(it.name(), replaced(it.body(), argument));
        } else if (term instanceof Application it) {
            return new Application(replaced(it.function(), argument), replaced(it.argument(), argument));
        }
        return term.equals(new Name("x")) ? argument : term;
    }

    private static String printed(Lambda term) {
        if (term instanceof Abstraction it) {
            return "(λ " + it.name() + ". " + printed(it.body()) + ")";
        }
        return term instanceof Application it
                ? "(" + printed(it.function()) + " " + printed(it.argument()) + ")"
                : ((Name) term).name();
    }
}
