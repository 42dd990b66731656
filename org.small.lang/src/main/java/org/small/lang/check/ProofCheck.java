package org.small.lang.check;

import java.util.List;
import java.util.Optional;
import org.small.lang.answer.step.Exercise;
import org.small.lang.answer.step.Proof;
import org.small.lang.answer.step.Step;
import org.small.lang.logic.reason.Coverage;
import org.small.lang.logic.reason.Examples;
import org.small.lang.logic.reason.Shortcuts;
import org.small.lang.logic.reason.Splitter;
import org.small.lang.logic.reason.Thesis;
import org.small.lang.logic.search.Determinism;
import org.small.lang.model.language.Language;
import org.small.lang.model.term.Node;
import org.small.lang.model.term.Operation;
import org.small.lang.model.term.Term;
import org.small.lang.notation.message.Code;
import org.small.lang.notation.message.Diagnostic;
import org.small.lang.notation.source.Snippet;

/** Checks that what is written for a `prove` line proves it. The steps have been checked already. */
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
                .map(it -> new Proof(it, line, base, cases, List.of(), false))
                .toList();
        Proof proof = readings.stream().filter(ProofCheck::isBegun).findFirst().orElse(readings.get(0));
        ProofCheck check = new ProofCheck(proof);
        boolean proved = check.run();
        return new Proof(proof.thesis(), line, base, cases, check.faults.all(), proved);
    }

    private static boolean isBegun(Proof proof) {
        return proof.thesis() instanceof Thesis.Equivalence thesis
                && proof.branches().stream()
                        .anyMatch(it -> proof.step(it, thesis.left()).isPresent());
    }

    private boolean run() {
        if (proof.thesis() instanceof Thesis.Equality equality) {
            EqualityCheck check = new EqualityCheck(proof, equality, faults);
            return check.isTrue() && all(List.of(check.isWorkedOut(), covers(check.about())));
        }
        Thesis.Equivalence thesis = (Thesis.Equivalence) proof.thesis();
        if (thesis.denied()) {
            return differsSomewhere(thesis);
        }
        Shortcuts shortcuts = new Shortcuts(thesis, proof.base().values());
        boolean proved = all(List.of(
                all(proof.branches().stream()
                        .map(branch -> agree(thesis, branch, shortcuts))
                        .toList()),
                covers(thesis.sides())));
        if (!proved && faults.all().stream().noneMatch(Diagnostic::isError)) {
            Examples.where(thesis, false, proof.base().values())
                    .ifPresent(example -> faults.falseClaim(thesis, example));
        }
        return proved;
    }

    /** Takes checks that have all been run, so that each has reported its faults. */
    private static boolean all(List<Boolean> checks) {
        return !checks.contains(false);
    }

    private boolean agree(Thesis.Equivalence thesis, Exercise branch, Shortcuts shortcuts) {
        boolean mayAssume = !shortcuts.skipsWork(proof.conditions(branch));
        List<Node> endings = thesis.questions().stream()
                .flatMap(side -> ending(branch, side, mayAssume).stream())
                .toList();
        if (endings.size() < 2) {
            return false;
        }
        long stuck = endings.stream().filter(it -> it.is(Operation.STUCK)).count();
        if (stuck == 2
                || (stuck == 0
                        && Splitter.always(
                                branch.values(),
                                endings,
                                it -> Thesis.Equivalence.endAlike(endings.get(0), endings.get(1), it)))) {
            return stuck == 2 || hasNoOtherResults(thesis, branch);
        }
        faults.differ(thesis, branch, endings, Examples.where(thesis, false, branch.values()));
        return false;
    }

    /** The proved judgment or claim to be stuck. Nothing, once something has been reported of it. */
    private Optional<Node> ending(Exercise branch, Node side, boolean mayAssume) {
        Optional<Step> step = proof.step(branch, side);
        Optional<Node> assumed = branch.values().assumedEnding(side);
        Optional<Node> ending = step.filter(Step::isProved)
                .filter(it -> it.isProvedStuck() || it.inference().isPresent() || assumed.isEmpty())
                .flatMap(it -> it.claim().node())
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

    private boolean hasNoOtherResults(Thesis.Equivalence thesis, Exercise branch) {
        Language language = branch.kernel().language();
        boolean single = Determinism.holds(language, language.judgment(thesis.left()))
                || Splitter.always(
                        branch.values(),
                        thesis.sides(),
                        values -> thesis.questions().stream()
                                .allMatch(side -> values.results(side).size() == 1))
                || Splitter.always(branch.values(), thesis.sides(), thesis::sidesAgree);
        if (!single) {
            faults.add(branch, Code.UNDECIDED.variant("other-results"));
        }
        return single;
    }

    private boolean covers(List<Term> about) {
        Coverage coverage = new Coverage(
                proof.base().values(),
                about,
                proof.branches().stream().map(proof::conditions).toList());
        List<Splitter.Situation> situations = coverage.situations();
        if (!Splitter.allHold(situations)) {
            faults.uncovered(situations, coverage.leftOut(situations));
        }
        return Splitter.allHold(situations);
    }

    private boolean differsSomewhere(Thesis.Equivalence thesis) {
        List<Instance> instances = Instance.allIn(proof, thesis);
        List<Instance> derived = instances.stream().filter(Instance::isProved).toList();
        if (derived.stream().anyMatch(it -> it.shows(false))) {
            return true;
        } else if (!derived.isEmpty()) {
            faults.add(
                    proof.base(),
                    derived.get(0).shows(true) ? Code.SIDES_AGREE.with() : Code.UNDECIDED.variant("difference"));
        } else if (instances.stream().noneMatch(Instance::hasBothSides)) {
            faults.add(proof.base(), Code.UNDERIVED.variant("difference"));
        }
        return false;
    }
}
