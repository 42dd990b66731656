package org.small.lang.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.small.lang.answer.step.Premise;
import org.small.lang.answer.step.Step;
import org.small.lang.logic.kernel.Kernel;
import org.small.lang.model.term.BuiltIn;
import org.small.lang.model.term.Hole;
import org.small.lang.model.term.Node;
import org.small.lang.model.term.Operation;

/** The judgments written in a faulty step, and which of the rule's premises each was meant as. */
final class Offers {
    private final Step step;
    private final Kernel kernel;
    private final List<Premise> all;
    private final List<Premise> unused;
    private final List<Premise> taken = new ArrayList<>();

    Offers(Step step, List<Premise> all, Kernel kernel) {
        this.step = step;
        this.kernel = kernel;
        this.all = all;
        this.unused = new ArrayList<>(all.stream()
                .filter(offer -> offer.claim().term().is(Operation.JUDGE))
                .toList());
    }

    static Node node(Premise premise) {
        return premise.claim().node().orElseThrow();
    }

    boolean anyUnreadable() {
        return all.stream().anyMatch(offer -> offer.claim().term() instanceof Hole);
    }

    List<Premise> unused() {
        return unused;
    }

    List<Premise> taken() {
        return taken;
    }

    void take(Premise offer) {
        unused.remove(offer);
        taken.add(offer);
    }

    /** Those that may serve as the premise. One serves a second time only if no other is about that phrase. */
    List<Premise> candidates(Node expected) {
        boolean hasOwn = step.hasBranchPerPremise() || unused.stream().anyMatch(offer -> hasPhraseOf(offer, expected));
        return Stream.concat(unused.stream(), hasOwn ? Stream.empty() : taken.stream())
                .toList();
    }

    /** The one that is most like the premise, unless it is more like one of the later ones. */
    Optional<Premise> meantAs(Node expected, List<Node> later) {
        return unused.stream()
                .filter(offer ->
                        hasPhraseOf(offer, expected) || (step.premises().contains(offer) && !restates(offer)))
                .filter(offer -> later.stream().allMatch(rival -> likeness(offer, rival) <= likeness(offer, expected)))
                .max(Comparator.comparing(
                                (Premise offer) -> step.premises().contains(offer) && hasPhraseOf(offer, expected))
                        .thenComparingInt(offer -> likeness(offer, expected)));
    }

    private boolean restates(Premise offer) {
        return offer instanceof Premise.Bare && node(offer).equals(step.claim().term());
    }

    private boolean hasPhraseOf(Premise offer, Node expected) {
        return kernel.language().phrase(node(offer)).equals(kernel.language().phrase(expected));
    }

    /** The phrase counts most, since it tells which premise was meant. */
    private int likeness(Premise offer, Node expected) {
        Node written = node(offer);
        if (!written.form().equals(expected.form())) {
            return hasPhraseOf(offer, expected) ? 1 : 0;
        }
        int phrase = kernel.language().phrasePosition(expected);
        return 2
                + kernel.language().judgment(expected).inputs().stream()
                        .filter(i -> kernel.evaluator()
                                .equal(written.argument(i), expected.argument(i))
                                .equals(BuiltIn.TRUE))
                        .mapToInt(i -> i == phrase ? written.arity() : 1)
                        .sum();
    }
}
