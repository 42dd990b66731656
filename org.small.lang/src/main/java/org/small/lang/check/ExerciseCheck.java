package org.small.lang.check;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.small.lang.answer.read.ExerciseReader;
import org.small.lang.answer.read.Findings;
import org.small.lang.answer.step.Claim;
import org.small.lang.answer.step.Derivation;
import org.small.lang.answer.step.Premise;
import org.small.lang.answer.step.Step;
import org.small.lang.logic.kernel.Kernel;
import org.small.lang.logic.kernel.Theorem;
import org.small.lang.model.term.Node;
import org.small.lang.notation.message.Code;
import org.small.lang.notation.message.Diagnostic;
import org.small.lang.notation.wording.Wording;

/** Checks each step of an exercise by what is written in it, and then has the kernel join the steps into theorems. */
final class ExerciseCheck {
    private final ExerciseReader.Result read;
    private final Kernel kernel;
    private final Findings findings;
    private final SearchCheck searches;
    /** Whether each formula and shorthand has its theorem, also where no rule needs it. */
    private boolean asidesProved = true;

    ExerciseCheck(ExerciseReader.Result read, Findings findings) {
        this.read = read;
        this.kernel = read.values().kernel();
        this.findings = findings;
        this.searches = new SearchCheck(read.values(), findings);
    }

    /** Gives whether every derivation is proved. */
    boolean run() {
        new Disambiguation(read.values(), findings).settle(read.citersFirst());
        List<Derivation> citedFirst = new ArrayList<>(read.citersFirst());
        Collections.reverse(citedFirst);
        boolean proved = true;
        for (Derivation derivation : citedFirst) {
            for (Step step : derivation.steps()) {
                check(step, List.of());
                proved &= step.isProved() || step.style() == Step.Style.REMARK;
            }
        }
        return proved && asidesProved;
    }

    /** Takes the shorthands of the enclosing justification, which a step of one line may draw on. */
    private void check(Step step, List<Premise> shared) {
        List<Premise> automatic = step.premises().stream()
                .filter(Premise.Automatic.class::isInstance)
                .toList();
        automatic.forEach(
                premise -> asidesProved &= searches.check(step, premise.claim()).isPresent());
        for (Premise premise : step.premises()) {
            if (premise instanceof Premise.Nested nested) {
                check(nested.step(), nested.step().style() == Step.Style.INLINE ? automatic : List.of());
            } else if (premise instanceof Premise.Cited cited) {
                checkCitation(step, cited);
            }
        }
        asidesProved &= new StepCheck(step, shared, read.values(), searches, findings).run();
        List<Theorem> premises = step.used().stream()
                .flatMap(premise -> theorem(premise).stream())
                .toList();
        step.inference()
                .flatMap(inference -> kernel.conclude(inference, premises))
                .ifPresent(step::establish);
    }

    private Optional<Theorem> theorem(Premise premise) {
        if (premise instanceof Premise.Nested nested) {
            return nested.step().theorem();
        } else if (premise instanceof Premise.Cited cited) {
            return cited.steps()
                    .flatMap(step -> step.theorem().stream())
                    .filter(theorem -> cited.claim()
                            .node()
                            .filter(claim -> kernel.proves(theorem, claim))
                            .isPresent())
                    .findFirst();
        }
        return searches.theorem(premise.claim());
    }

    private void checkCitation(Step step, Premise.Cited cited) {
        List<Claim> concluded = cited.steps().map(Step::claim).toList();
        boolean agrees = concluded.stream()
                .anyMatch(claim ->
                        kernel.evaluator().mayEqual(claim.term(), cited.claim().term()));
        if (!concluded.isEmpty() && !agrees) {
            Wording wording = new Wording(kernel, step.names());
            Node actual = concluded.get(0).node().orElseThrow();
            Mismatch mismatch = Mismatch.between(cited.claim(), actual, kernel);
            mismatch.offerTo(step);
            Diagnostic finding = findings.document()
                    .diagnostic(
                            mismatch.span(),
                            Code.LABEL_MISMATCH.with(
                                    cited.label().text(),
                                    wording.term(actual),
                                    wording.term(cited.claim().term()),
                                    mismatch.describe(wording)));
            findings.add(
                    step,
                    mismatch.stores()
                            .flatMap(stores -> new StateDiagnosis(mismatch, wording, findings).undefinedName(actual))
                            .map(finding::withHelp)
                            .orElse(finding));
        }
    }
}
