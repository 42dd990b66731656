package org.small.lang.check;

import java.util.List;
import java.util.Optional;
import org.small.lang.answer.read.BareEquivalence;
import org.small.lang.answer.step.Exercise;
import org.small.lang.answer.step.Proof;
import org.small.lang.answer.step.Step;
import org.small.lang.logic.kernel.Cases;
import org.small.lang.logic.kernel.Counterexample;
import org.small.lang.logic.kernel.Proposition;
import org.small.lang.logic.kernel.Theorem;
import org.small.lang.logic.reason.Coverage;
import org.small.lang.logic.reason.Examples;
import org.small.lang.logic.reason.Shortcuts;
import org.small.lang.logic.reason.Splitter;
import org.small.lang.logic.reason.Thesis;
import org.small.lang.logic.reason.Values;
import org.small.lang.model.term.Node;
import org.small.lang.model.term.Operation;
import org.small.lang.model.term.Term;
import org.small.lang.notation.message.Code;
import org.small.lang.notation.message.Diagnostic;
import org.small.lang.notation.message.Message;
import org.small.lang.notation.source.Snippet;

/** Has the kernel join what is written for a `prove` line into its theorem. The steps have been checked already. */
public final class ProofCheck {
    private final Proof proof;
    private final ProofFaults faults;

    private ProofCheck(Proof proof) {
        this.proof = proof;
        this.faults = new ProofFaults(proof);
    }

    /** Takes the theses that the line may mean, and goes by the first that something is derived for. */
    public static Proof of(List<Thesis> theses, Snippet line, Exercise base, List<Exercise> cases) {
        List<Proof> readings = theses.stream()
                .map(it -> new Proof(it, line, base, cases, List.of(), Optional.empty()))
                .toList();
        Proof proof = readings.stream().filter(ProofCheck::isBegun).findFirst().orElse(readings.get(0));
        ProofCheck check = new ProofCheck(proof);
        Optional<Theorem> theorem = check.run();
        Optional<Message> ambiguity =
                theorem.flatMap(it -> new BareEquivalence(theses, base.values()).ambiguity(proof.thesis()));
        ambiguity.ifPresent(it -> check.faults.add(base, it));
        return new Proof(
                proof.thesis(), line, base, cases, check.faults.all(), theorem.filter(it -> ambiguity.isEmpty()));
    }

    private static boolean isBegun(Proof proof) {
        return proof.thesis() instanceof Thesis.Equivalence thesis
                && proof.branches().stream()
                        .anyMatch(it -> proof.step(it, thesis.left()).isPresent());
    }

    private Optional<Theorem> run() {
        if (proof.thesis() instanceof Thesis.Equality equality) {
            return equal(equality);
        }
        Thesis.Equivalence thesis = (Thesis.Equivalence) proof.thesis();
        return thesis.denied() ? different(thesis) : equivalent(thesis);
    }

    private Optional<Theorem> equal(Thesis.Equality thesis) {
        EqualityCheck check = new EqualityCheck(proof, thesis, faults);
        Optional<Theorem> theorem = check.theorem();
        if (theorem.isEmpty()) {
            return theorem;
        }
        boolean workedOut = check.isWorkedOut();
        return cover(check.about()).isPresent() && workedOut ? theorem : Optional.empty();
    }

    private Optional<Theorem> equivalent(Thesis.Equivalence thesis) {
        Shortcuts shortcuts = new Shortcuts(thesis, proof.base().values());
        List<Theorem> inEachCase = proof.branches().stream()
                .flatMap(branch -> equivalentIn(branch, thesis, shortcuts).stream())
                .toList();
        Optional<Theorem> theorem = cover(thesis.sides())
                .flatMap(cover -> new Cases(proof.base().kernel()).discharge(cover, thesis.agreement(), inEachCase));
        if (theorem.isEmpty() && faults.all().stream().noneMatch(Diagnostic::isError)) {
            Examples.where(thesis, false, proof.base().values())
                    .ifPresent(example -> faults.falseClaim(thesis, example));
        }
        return theorem;
    }

    private Optional<Theorem> equivalentIn(Exercise branch, Thesis.Equivalence thesis, Shortcuts shortcuts) {
        boolean mayAssume = !shortcuts.skipsWork(proof.conditions(branch));
        List<Theorem> endings = thesis.questions().stream()
                .flatMap(side -> ending(branch, side, mayAssume).stream())
                .toList();
        if (endings.size() < 2) {
            return Optional.empty();
        }
        List<Node> claims =
                endings.stream().map(it -> (Node) it.statement().orElseThrow()).toList();
        if (!endAlike(claims, branch)) {
            faults.differ(thesis, branch, claims, Examples.where(thesis, false, branch.values()));
            return Optional.empty();
        }
        Values derived = branch.values().drawing(endings.get(0)).drawing(endings.get(1));
        Optional<Theorem> theorem = Splitter.prove(derived, thesis.agreement());
        if (theorem.isEmpty()) {
            faults.add(branch, Code.UNDECIDED.variant("other-results"));
        }
        return theorem;
    }

    /** The sides may well be equivalent though these two derivations of them do not show it. */
    private static boolean endAlike(List<Node> claims, Exercise branch) {
        long stuck = claims.stream().filter(it -> it.is(Operation.STUCK)).count();
        return stuck == 2
                || (stuck == 0
                        && Splitter.always(
                                branch.values(),
                                claims,
                                it -> Thesis.Equivalence.endAlike(claims.get(0), claims.get(1), it)));
    }

    /** The theorem that the side has a result, or is stuck. Nothing, once something has been reported of it. */
    private Optional<Theorem> ending(Exercise branch, Node side, boolean mayAssume) {
        Optional<Step> step = proof.step(branch, side);
        Optional<Theorem> assumed = branch.values()
                .assumedEnding(side)
                .flatMap(claim -> branch.values().decision().prove(new Proposition.Holds(claim)));
        Optional<Theorem> ending = step.flatMap(Step::theorem)
                .or(() -> assumed.filter(
                        it -> mayAssume || branch.kernel().language().hasArbitraryPhrase(side)));
        if (ending.isEmpty() && assumed.isPresent()) {
            faults.add(
                    branch,
                    Code.UNDERIVED.variant("assumed", faults.wording(branch).left(side)));
        } else if (ending.isEmpty() && step.isEmpty()) {
            faults.missingSide(branch, side);
        }
        return ending;
    }

    private Optional<Theorem> cover(List<Term> about) {
        Coverage coverage = new Coverage(
                proof.base().values(),
                about,
                proof.branches().stream().map(proof::conditions).toList());
        Optional<Theorem> theorem = coverage.theorem();
        if (theorem.isEmpty()) {
            List<Splitter.Situation> situations = coverage.situations();
            faults.uncovered(situations, coverage.leftOut(situations));
        }
        return theorem;
    }

    private Optional<Theorem> different(Thesis.Equivalence thesis) {
        List<Instance> instances = Instance.allIn(proof, thesis);
        List<Instance> derived = instances.stream().filter(Instance::isProved).toList();
        Proposition.Different claim = new Proposition.Different(thesis.left(), thesis.right());
        Optional<Theorem> theorem = derived.stream()
                .flatMap(instance -> instance.example(false).stream())
                .flatMap(it ->
                        Counterexample.of(
                                proof.base().kernel(),
                                claim,
                                it.values(),
                                it.plain().decision())
                                .stream())
                .findFirst();
        if (theorem.isEmpty() && !derived.isEmpty()) {
            faults.add(
                    proof.base(),
                    derived.get(0).shows(true) ? Code.SIDES_AGREE.with() : Code.UNDECIDED.variant("difference"));
        } else if (instances.stream().noneMatch(Instance::hasBothSides)) {
            faults.add(proof.base(), Code.UNDERIVED.variant("difference"));
        }
        return theorem;
    }
}
