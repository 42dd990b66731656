package org.small.lang.check;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.small.lang.answer.step.Exercise;
import org.small.lang.answer.step.Proof;
import org.small.lang.logic.kernel.Theorem;
import org.small.lang.logic.reason.Examples;
import org.small.lang.logic.reason.Splitter;
import org.small.lang.logic.reason.Thesis;
import org.small.lang.model.term.BuiltIn;
import org.small.lang.model.term.Node;
import org.small.lang.model.term.Operation;
import org.small.lang.model.term.Term;
import org.small.lang.model.term.Terms;
import org.small.lang.model.term.Unknown;
import org.small.lang.notation.message.Code;
import org.small.lang.notation.syntax.Tree;

/**
 * Checks a proof that two frames or states are equal. Small decides that itself, and wants to see each side worked out.
 */
final class EqualityCheck {
    private final Proof proof;
    private final Thesis.Equality thesis;
    private final ProofFaults faults;
    private final Set<Term> fixed;

    /** The arbitrary names at which the sides are looked up. */
    private final Set<Term> keys = new LinkedHashSet<>();

    EqualityCheck(Proof proof, Thesis.Equality thesis, ProofFaults faults) {
        this.proof = proof;
        this.thesis = thesis;
        this.faults = faults;
        this.fixed = Terms.unknowns(Stream.concat(thesis.sides().stream(), proof.base().values().stated().stream())
                .toList());
    }

    Optional<Theorem> theorem() {
        Optional<Theorem> theorem = Splitter.prove(proof.base().values(), thesis.agreement());
        if (theorem.isEmpty()) {
            faults.unequal(thesis, Examples.where(thesis, false, proof.base().values()));
        }
        return theorem;
    }

    boolean isWorkedOut() {
        List<Term> updated = thesis.sides().stream()
                .filter(EqualityCheck::hasUpdate)
                .distinct()
                .toList();
        boolean all = true;
        for (Exercise branch : proof.branches()) {
            for (Term side :
                    updated.stream().filter(it -> !isWorkedOut(it, branch)).toList()) {
                faults.add(
                        branch,
                        Code.UNDERIVED.variant("store", faults.wording(branch).value(side)));
                all = false;
            }
        }
        return all;
    }

    /** The terms that the cases must cover every value of. */
    List<Term> about() {
        return Stream.concat(thesis.sides().stream(), keys.stream()).toList();
    }

    private boolean isWorkedOut(Term side, Exercise branch) {
        return Stream.of(branch, proof.base())
                .flatMap(it -> it.steps().stream())
                .flatMap(step -> step.facts().stream())
                .map(fact -> fact.sides().stream().map(Tree::term).toList())
                .filter(chain -> !chain.stream().allMatch(EqualityCheck::hasUpdate))
                .flatMap(List::stream)
                .anyMatch(term -> term.equals(side) || isLookedUp(side, term, branch));
    }

    private boolean isLookedUp(Term side, Term term, Exercise branch) {
        if (!(term instanceof Node lookup
                && lookup.is(Operation.LOOKUP)
                && lookup.argument(0).equals(side))) {
            return false;
        }
        // In the case y = x, the value for x is that for y.
        Optional<Term> anyKey = Stream.concat(
                        Stream.of(lookup.argument(1)), Terms.unknowns(proof.conditions(branch)).stream())
                .filter(key -> key instanceof Unknown && !fixed.contains(key))
                .filter(key -> branch.kernel().isTrue(Node.of(BuiltIn.EQUAL, key, lookup.argument(1))))
                .findFirst();
        anyKey.ifPresent(keys::add);
        return anyKey.isPresent();
    }

    private static boolean hasUpdate(Term term) {
        return !Terms.find(term, Term.COMPUTATION, part -> part.is(Operation.UPDATE))
                .isEmpty();
    }
}
