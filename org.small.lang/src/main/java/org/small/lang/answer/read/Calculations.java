package org.small.lang.answer.read;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.small.lang.answer.read.Calculation.Link;
import org.small.lang.answer.read.Calls.Call;
import org.small.lang.answer.step.Claim;
import org.small.lang.answer.step.Premise;
import org.small.lang.answer.written.Block;
import org.small.lang.logic.kernel.Theorem;
import org.small.lang.logic.reason.Values;
import org.small.lang.model.language.Judgment;
import org.small.lang.model.language.Language;
import org.small.lang.model.term.Node;
import org.small.lang.model.text.Span;
import org.small.lang.notation.message.Code;
import org.small.lang.notation.syntax.Grammar;

/**
 * Makes ordinary steps of an exercise's calculations. A call is unfolded at the `=` where it goes, if no other goes
 * there and the calls that its rule needs are written too. Only an unfolded call gets a step, which is then checked as
 * any other is. Shorthands and known relations may go anywhere.
 */
final class Calculations {

    private final Grammar grammar;
    private final Values values;
    private final Language language;
    private final StepReader steps;
    private final Supplier<Calls> calls;
    private final List<Calculation> all = new ArrayList<>();
    private final Map<Node, Call> written = new HashMap<>();
    private final Set<Node> unfolded = new HashSet<>();

    /** The calls that went at an `=` that has a finding. */
    private final Set<Node> blamed = new HashSet<>();

    Calculations(Grammar grammar, Values values, StepReader steps) {
        this.grammar = grammar;
        this.values = values;
        this.language = values.kernel().language();
        this.steps = steps;
        this.calls = Suppliers.memoize(() -> new Calls(grammar, values));
    }

    /** The step has its claim and its premises only after {@link #finish}, since another chain may derive them. */
    StepDraft read(Block.Derivation derivation, Scope scope) {
        Calculation calculation = new Calculation(derivation, scope, grammar, values, calls.get(), steps);
        calculation.written.forEach(call -> written.putIfAbsent(call.question(), call));
        all.add(calculation);
        return calculation.step;
    }

    void finish() {
        all.forEach(calculation -> calculation.links.forEach(this::unfold));
        for (Calculation calculation : all) {
            calculation.links.forEach(link -> judge(link, calculation.step));
        }
        all.forEach(this::conclude);
    }

    private void unfold(Link link) {
        boolean alone = costly(link).size() <= 1;
        link.gone().stream()
                .filter(call -> (alone || isFree(call.question())) && takesOneRule(call))
                .forEach(call -> unfolded.add(call.question()));
    }

    /** A call that is unfolded elsewhere costs no second rule here. */
    private void judge(Link link, StepDraft step) {
        List<Call> open = costly(link).stream()
                .filter(it -> !unfolded.contains(it.question()))
                .toList();
        if (open.size() == 1 && takesOneRule(open.get(0))) {
            unfolded.add(open.get(0).question());
        } else if (!open.isEmpty()) {
            open.forEach(call -> blamed.add(call.question()));
            if (link.holds()) {
                report(step, link.span(), "link", open.get(0));
            }
        }
    }

    private List<Call> costly(Link link) {
        return link.gone().stream().filter(call -> !isFree(call.question())).toList();
    }

    private boolean isFree(Node question) {
        Judgment judgment = language.judgment(question);
        return judgment.known()
                || !judgment.isEquation()
                || values.assumedEnding(question).isPresent();
    }

    /** As in braces, a shorthand cannot stand for a premise of a rule of its own judgment. */
    private boolean needsStep(Theorem premise, Theorem conclusion) {
        Node question = language.question(premise.judgment());
        boolean mayBeStated = language.judgment(question).known()
                || language.judgment(question).shorthand().isPresent();
        return premise.lastStep().isPresent()
                && (!mayBeStated || question.form().equals(conclusion.judgment().form()));
    }

    private boolean takesOneRule(Call call) {
        return call.theorem()
                .filter(theorem -> theorem.lastStep().isPresent())
                .filter(theorem -> theorem.premises().stream()
                        .allMatch(
                                it -> !needsStep(it, theorem) || written.containsKey(language.question(it.judgment()))))
                .isPresent();
    }

    private void conclude(Calculation calculation) {
        StepDraft step = calculation.step;
        // The checker's own search says why a call has no result.
        calculation.written.stream()
                .filter(call -> call.theorem().isEmpty())
                .limit(1)
                .forEach(call -> step.premises.add(() -> new Premise.Automatic(claim(call, call.question()), false)));
        boolean complete = calculation.links.stream().allMatch(Link::holds);
        for (Call call : calculation.left) {
            if (!isFree(call.question()) && !unfolded.contains(call.question())) {
                complete = false;
                owe(step, call);
            }
        }
        Call first = calculation.first.orElse(null);
        if (first == null) {
            return;
        } else if (unfolded.contains(first.question())) {
            derive(step, first);
        } else {
            complete = false;
            owe(step, first);
        }
        // A result that she has not reached is not hers.
        step.claim = claim(first, complete ? first.theorem().orElseThrow().judgment() : first.question());
    }

    private void derive(StepDraft step, Call call) {
        Theorem theorem = call.theorem().orElseThrow();
        step.named = List.of(theorem.lastStep().orElseThrow().rule());
        step.claim = claim(call, theorem.judgment());
        for (Theorem premise : theorem.premises()) {
            Call needed = written.get(language.question(premise.judgment()));
            if (!needsStep(premise, theorem)) {
                Claim stated = needed == null
                        ? new Claim(
                                premise.judgment(),
                                Optional.empty(),
                                Map.of(),
                                call.claim().span())
                        : claim(needed, premise.judgment());
                step.premises.add(
                        () -> new Premise.Automatic(stated, premise.lastStep().isEmpty()));
            } else if (unfolded.contains(needed.question())) {
                StepDraft inner = steps.start(Optional.empty(), needed.claim().span());
                inner.traits = step.traits;
                inner.names = step.names;
                derive(inner, needed);
                step.nest(inner);
            } else {
                owe(step, needed);
            }
        }
    }

    private static Claim claim(Call call, Node judgment) {
        return new Claim(
                judgment,
                call.claim().tree(),
                call.claim().arguments(),
                call.claim().span());
    }

    private void owe(StepDraft step, Call call) {
        step.unfinished = true;
        if (call.theorem().isPresent() && blamed.add(call.question())) {
            report(step, call.claim().span(), "call", call);
        }
    }

    private static void report(StepDraft step, Span place, String variant, Call call) {
        step.findings.add(
                place,
                Code.UNDERIVED.variant(variant, step.findings.quote(call.claim().span())));
    }
}
