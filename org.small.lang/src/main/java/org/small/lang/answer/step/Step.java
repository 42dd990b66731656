package org.small.lang.answer.step;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.small.lang.logic.kernel.Inference;
import org.small.lang.logic.kernel.Theorem;
import org.small.lang.model.language.Rule;
import org.small.lang.model.term.Operation;
import org.small.lang.model.term.Term;
import org.small.lang.model.text.Span;
import org.small.lang.notation.message.Diagnostic;
import org.small.lang.notation.message.Severity;
import org.small.lang.notation.source.Snippet;

/** One use of a rule. The reader fills it in, and the checker then adds what it found. */
public final class Step {
    /** How the step was written. */
    public enum Style {
        /** `left → { (rule), … } right` */
        JUSTIFIED,
        /** `(rule): J`, inside a justification */
        INLINE,
        /** `J by rule { … }` */
        TREE,
        /** `J` alone */
        STATED,
        /** A formula on its own, which is checked and derives nothing. */
        REMARK
    }

    /** A wrong step has an error of its own; an open one has a gap, or a part that could not be read. */
    public enum Status {
        VALID,
        OPEN,
        WRONG
    }

    private final Style style;
    private final Optional<Snippet> ruleName;
    private final List<Rule> named;
    private final List<Premise> premises = new ArrayList<>();
    private final List<Fact> facts = new ArrayList<>();
    private final List<Diagnostic> findings = new ArrayList<>();
    private final List<Repair> repairs = new ArrayList<>();
    private final Span proofSpan;
    private Claim claim;
    private Span span;
    private Namespace names = Namespace.EMPTY;
    private boolean unfinished;
    private Optional<Inference> inference = Optional.empty();
    private List<Premise> used = List.of();
    private Optional<Theorem> theorem = Optional.empty();

    public Step(Style style, Optional<Snippet> ruleName, List<Rule> named, Span span) {
        this.style = style;
        this.ruleName = ruleName;
        this.named = named;
        this.span = span;
        this.proofSpan = span;
        this.claim = Claim.missing(span);
    }

    public Style style() {
        return style;
    }

    public Optional<Snippet> ruleName() {
        return ruleName;
    }

    public Optional<Rule> rule() {
        return Rule.meant(named, claim.term());
    }

    /** The rules that have the name, of which the claim will pick one. */
    public List<Rule> named() {
        return named;
    }

    /** Where to report what concerns the rule. */
    public Span ruleSpan() {
        return ruleName.map(Snippet::span).orElse(span);
    }

    public Claim claim() {
        return claim;
    }

    public void conclude(Claim concluded) {
        claim = concluded;
        span = new Span(
                Math.min(span.start(), claim.span().start()),
                Math.max(span.end(), claim.span().end()));
    }

    /** From the start of the claim to the end of the claim or of its justification. */
    public Span span() {
        return span;
    }

    /** The braces of a justification, or a subtree from its `by`. */
    public Span proofSpan() {
        return proofSpan;
    }

    public List<Repair> repairs() {
        return repairs;
    }

    public List<Premise> premises() {
        return premises;
    }

    public Stream<Premise.Cited> citations() {
        return premises.stream().filter(Premise.Cited.class::isInstance).map(Premise.Cited.class::cast);
    }

    public List<Fact> facts() {
        return facts;
    }

    public List<Diagnostic> findings() {
        return findings;
    }

    /** The terms that have names where this step stands. */
    public Map<Term, String> names() {
        return names.names();
    }

    public Namespace namespace() {
        return names;
    }

    public void useNames(Namespace inScope) {
        names = inScope;
    }

    /** Whether a hole, or text that could not be read, may stand for any premise that is missing. */
    public boolean isUnfinished() {
        return unfinished;
    }

    public void markUnfinished() {
        unfinished = true;
    }

    public Optional<Inference> inference() {
        return inference;
    }

    /** The premises that the rule took, in its own order, if it could take all that it needs. */
    public List<Premise> used() {
        return used;
    }

    public void accept(List<Premise> taken, Optional<Inference> valid) {
        used = List.copyOf(taken);
        inference = valid;
    }

    public boolean isProvedStuck() {
        return isProved() && claim.term().is(Operation.STUCK);
    }

    /** Whether the kernel has made a theorem of the claim, from this step and all that it rests on. */
    public boolean isProved() {
        return theorem.isPresent();
    }

    public Optional<Theorem> theorem() {
        return theorem;
    }

    public void establish(Theorem proof) {
        theorem = Optional.of(proof);
    }

    public Status status() {
        if (findings.stream().anyMatch(Diagnostic::isError)) {
            return Status.WRONG;
        }
        boolean gap = findings.stream().anyMatch(finding -> finding.severity() == Severity.GAP);
        return (inference.isPresent() || isProvedStuck() || style == Style.REMARK) && !gap ? Status.VALID : Status.OPEN;
    }

    /** Visits this step and the steps written inside it, outer ones first. */
    public void forEach(Consumer<Step> action) {
        action.accept(this);
        for (Premise premise : premises) {
            if (premise instanceof Premise.Nested nested) {
                nested.step().forEach(action);
            }
        }
    }
}
