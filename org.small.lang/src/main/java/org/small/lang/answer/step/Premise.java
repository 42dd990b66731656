package org.small.lang.answer.step;

import java.util.Optional;
import java.util.stream.Stream;
import org.small.lang.notation.source.Snippet;

/** An item of a justification that offers a judgment to the rule. */
public sealed interface Premise {
    Claim claim();

    /** Derived on the spot: a subtree, or one use of a rule. */
    record Nested(Step step) implements Premise {
        @Override
        public Claim claim() {
            return step.claim();
        }
    }

    /** Derived under a label. The target is missing if nothing has that label, or if it leads in a circle. */
    record Cited(Snippet label, Claim claim, Optional<Derivation> target) implements Premise {
        public Stream<Step> steps() {
            return target.stream().flatMap(derivation -> derivation.steps().stream());
        }
    }

    /** A shorthand or an instance of a known relation, which the checker derives; or a judgment that is assumed. */
    record Automatic(Claim claim, boolean assumed) implements Premise {}

    /** Stated, and not derived. */
    record Bare(Claim claim) implements Premise {}
}
