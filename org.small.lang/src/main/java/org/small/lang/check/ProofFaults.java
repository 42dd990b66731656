package org.small.lang.check;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.small.lang.answer.step.Exercise;
import org.small.lang.answer.step.Proof;
import org.small.lang.logic.kernel.Theorem;
import org.small.lang.logic.reason.Examples;
import org.small.lang.logic.reason.Splitter;
import org.small.lang.logic.reason.Thesis;
import org.small.lang.logic.reason.Values;
import org.small.lang.model.language.Language;
import org.small.lang.model.term.BuiltIn;
import org.small.lang.model.term.Node;
import org.small.lang.model.term.Operation;
import org.small.lang.notation.message.Code;
import org.small.lang.notation.message.Diagnostic;
import org.small.lang.notation.message.Message;
import org.small.lang.notation.wording.ConditionText;
import org.small.lang.notation.wording.Wording;

/** Words and collects the findings about one proof as a whole. */
final class ProofFaults {
    private final Proof proof;

    private final Set<Diagnostic> all = new LinkedHashSet<>();

    ProofFaults(Proof proof) {
        this.proof = proof;
    }

    List<Diagnostic> all() {
        return List.copyOf(all);
    }

    Wording wording(Exercise branch) {
        return new Wording(branch.kernel(), branch.names().names());
    }

    /** At the branch's `case` line, or else at the `prove` line. */
    void add(Exercise branch, Message message) {
        all.add(branch.condition().orElse(proof.line()).diagnostic(message));
    }

    void missingSide(Exercise branch, Node side) {
        add(branch, Code.UNDERIVED.variant("side", wording(branch).left(side)));
    }

    void differ(Thesis.Equivalence thesis, Exercise branch, List<Node> endings, Optional<Examples.Example> example) {
        Wording wording = wording(branch);
        if (example.isPresent() && !example.get().values().isEmpty()) {
            List<Object> runs = runs(thesis, example.get());
            add(
                    branch,
                    Code.SIDES_DIFFER.variant(
                            "example",
                            wording.term(endings.get(0)),
                            wording.term(endings.get(1)),
                            values(example.get()),
                            runs.get(0),
                            runs.get(1)));
        } else if (example.isPresent() || endings.stream().anyMatch(it -> it.is(Operation.STUCK))) {
            add(branch, Code.SIDES_DIFFER.with(wording.term(endings.get(0)), wording.term(endings.get(1))));
        } else {
            add(branch, Code.UNDECIDED.variant("alike", wording.term(endings.get(0)), wording.term(endings.get(1))));
        }
    }

    void falseClaim(Thesis.Equivalence thesis, Examples.Example example) {
        List<Object> runs = runs(thesis, example); // To derive what is missing would lead nowhere.
        all.removeIf(it -> it.code() == Code.UNDERIVED);
        add(proof.base(), Code.FALSE_CLAIM.with(runs.get(0), runs.get(1)));
    }

    void unequal(Thesis.Equality thesis, Optional<Examples.Example> example) {
        Wording wording = wording(proof.base());
        add(
                proof.base(),
                example.map(it -> {
                            List<String> sides = thesis.with(it.values()).sides().stream()
                                    .map(side -> wording.value(it.plain().work(side)))
                                    .toList();
                            return it.values().isEmpty()
                                    ? Code.FALSE_CONDITION.variant("unequal", sides.get(0), sides.get(1))
                                    : Code.SIDES_DIFFER.variant("stores", values(it), sides.get(0), sides.get(1));
                        })
                        .orElseGet(() -> Code.UNDECIDED.with(
                                wording.value(Node.of(BuiltIn.EQUAL, thesis.left(), thesis.right())))));
    }

    void uncovered(List<Splitter.Situation> situations, Optional<Examples.Example> example) {
        if (example.filter(it -> it.values().isEmpty()).isPresent()) {
            add(proof.base(), Code.UNCOVERED.variant("none"));
            return;
        }
        add(
                proof.base(),
                example.map(it -> Code.UNCOVERED.with(
                                values(it),
                                situations.stream()
                                        .filter(situation -> situation.result() == Splitter.Result.FAILS)
                                        .findFirst()
                                        .map(situation -> ConditionText.text(
                                                situation.conditions(),
                                                proof.base().kernel().language(),
                                                wording(proof.base())::term))
                                        .filter(text -> !text.isEmpty())
                                        .orElse("…")))
                        .orElse(Code.UNDECIDED.variant("coverage")));
    }

    private List<Object> runs(Thesis.Equivalence thesis, Examples.Example example) {
        Language language = proof.base().kernel().language();
        List<Node> sides = thesis.with(example.values()).questions();
        Values plain = example.plain();
        // Of several results, one that the other side lacks shows the difference.
        Comparator<Node> unsharedFirst = Comparator.comparing(one -> sides.stream()
                .allMatch(side -> plain.results(side).stream()
                        .anyMatch(other -> Thesis.Equivalence.endAlike(one, other.judgment(), plain))));
        return sides.stream()
                .<Object>map(side -> wording(proof.base())
                        .term(plain.results(side).stream()
                                .map(Theorem::judgment)
                                .min(unsharedFirst)
                                .or(() -> language.judgment(side).stuckClaim(side))
                                .orElseThrow()))
                .toList();
    }

    private Object values(Examples.Example example) {
        return wording(proof.base()).values(example.values());
    }
}
