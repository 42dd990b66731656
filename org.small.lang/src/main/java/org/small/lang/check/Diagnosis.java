package org.small.lang.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.small.lang.derivation.Premise;
import org.small.lang.derivation.Step;
import org.small.lang.explain.Reasons;
import org.small.lang.explain.Wording;
import org.small.lang.kernel.Bindings;
import org.small.lang.kernel.Kernel;
import org.small.lang.kernel.NoValue;
import org.small.lang.kernel.Patterns;
import org.small.lang.language.Judgment;
import org.small.lang.language.Language;
import org.small.lang.language.Rule;
import org.small.lang.message.Code;
import org.small.lang.message.Diagnostic;
import org.small.lang.message.Message;
import org.small.lang.read.Findings;
import org.small.lang.source.SyntaxErrors;
import org.small.lang.term.BuiltIn;
import org.small.lang.term.Hole;
import org.small.lang.term.Node;
import org.small.lang.term.Operation;
import org.small.lang.term.Term;
import org.small.lang.term.Variable;
import org.small.lang.text.Span;

/**
 * Says why a step does not fit its rule. It first tries the mistakes that explain a whole step. Then it goes
 * through the rule in order, and after each fault goes on with what the student wrote, so that a slip that
 * is carried forward is reported once.
 */
final class Diagnosis {
    private final Step step;
    private final Rule rule;
    private final Node conclusion;
    private final List<Premise> offers;
    private final FactCheck facts;
    private final Kernel kernel;
    private final Language language;
    private final Patterns patterns;
    private final Findings findings;
    private final Wording wording;
    private final Reasons reasons;
    private final List<Premise> unused;
    private final List<Premise> taken = new ArrayList<>();
    private final List<Node> missing = new ArrayList<>();
    private Bindings bindings = Bindings.NONE;
    private Optional<NoValue> doubt = Optional.empty();
    private boolean explained;

    Diagnosis(Step step, Rule rule, List<Premise> offers, FactCheck facts, Kernel kernel, Findings findings) {
        this.step = step;
        this.rule = rule;
        this.conclusion = step.claim().node().orElseThrow();
        this.offers = offers;
        this.facts = facts;
        this.kernel = kernel;
        this.language = kernel.language();
        this.patterns = kernel.evaluator().patterns();
        this.findings = findings;
        this.wording = new Wording(kernel, step.names());
        this.reasons = new Reasons(kernel, wording);
        this.unused = new ArrayList<>(offers.stream().filter(offer -> offer.claim().term().is(Operation.JUDGE)).toList());
    }

    /** The rules whose conclusion has the shape of this judgment's left side. */
    static List<Rule> rulesFor(Node judgment, Kernel kernel) {
        Language language = kernel.language();
        return language.rules(judgment.form()).stream().filter(rule -> RuleFit.attempt(
                () -> RuleFit.enter(rule, judgment, language, kernel.evaluator().patterns(), bindings -> true))).toList();
    }

    void report() {
        List<Rule> fitting = rulesFor(conclusion, kernel);
        Optional<Rule> sibling = fitting.stream().filter(other -> !other.equals(rule) && !conclusion.has(Term.HOLE)
                && new RuleFit(step, other, offers, kernel).find().isPresent()).findFirst();
        Optional<Message> split = sibling.isEmpty() ? SplitDiagnosis.of(rule, conclusion, unused, kernel, wording) : Optional.empty();
        if (sibling.isPresent()) {
            add(step.ruleSpan(), Code.WRONG_RULE.variant("sibling", rule.name(), sibling.get().name()));
        } else if (split.isPresent()) {
            add(step.claim().spanOf(SplitDiagnosis.phrasePosition(conclusion, language)), split.get());
        } else if (!conclusion.form().equals(rule.conclusion().form())
                || !tryTo(then -> RuleFit.enter(rule, conclusion, language, patterns, then))) {
            wrongRule(fitting);
        } else {
            walk();
        }
    }

    private void wrongRule(List<Rule> fitting) {
        if (doubt.isPresent()) {
            add(step.claim().span(), reasons.of(doubt.get()));
            return;
        }
        Message message = conclusion.form().equals(rule.conclusion().form())
                ? Code.WRONG_RULE.with(rule.name(), wording.left(conclusion), wording.left(rule.conclusion()))
                : Code.WRONG_RULE.variant("judgment", rule.name(), wording.term(conclusion), wording.value(rule.conclusion()));
        add(step.ruleSpan(), message, Optional.of(fitting.isEmpty() ? Message.of("help.no-rule-fits") : Message.of("help.rules-that-fit", Wording.names(fitting))));
    }

    private void walk() {
        if (premisesLeadToResult()) {
            result();
        }
        reportMissing();
        if (!explained && !isOpen()) {
            add(step.ruleSpan(), Code.WRONG_RULE.variant("somehow", rule.name()));
        }
    }

    /** Whether a hole, or text that could not be read, may stand for whatever is missing. */
    private boolean isOpen() {
        return step.isUnfinished() || offers.stream().anyMatch(offer -> offer.claim().term() instanceof Hole);
    }

    private boolean premisesLeadToResult() {
        List<Node> premises = rule.premises();
        for (int i = 0; i < premises.size(); i++) {
            Node premise = premises.get(i);
            boolean goOn = premise.is(Operation.JUDGE) ? judgment(premise, premises.subList(i + 1, premises.size())) : condition(premise);
            if (!goOn) {
                return false;
            }
            bindings = Patterns.withHoles(premise, bindings);
        }
        return true;
    }

    private boolean condition(Node condition) {
        if (tryTo(then -> patterns.satisfy(condition, bindings, then))) {
            return true;
        }
        explained = true;
        if (!facts.anyFalse()) {
            add(step.ruleSpan(), doubt.map(reasons::of).orElseGet(
                    () -> Code.FALSE_CONDITION.variant("rule", rule.name(), reasons.condition(condition, bindings))));
        }
        return false;
    }

    /** Gives whether the rest of the rule is still worth checking. */
    private boolean judgment(Node premise, List<Node> later) {
        Judgment form = language.judgment(premise);
        Node expected = (Node) wording.instance(premise, bindings);
        boolean hasOwn = step.style() == Step.Style.TREE || unused.stream().anyMatch(offer -> hasPhraseOf(offer, expected));
        List<Premise> reusable = hasOwn ? List.of() : taken;
        for (Premise offer : Stream.concat(unused.stream(), reusable.stream()).toList()) {
            if (tryTo(then -> RuleFit.match(premise, node(offer), bindings, language, patterns, then))) {
                take(offer);
                return true;
            }
        }
        Optional<Premise> nearest = unused.stream()
                .filter(offer -> hasPhraseOf(offer, expected) || (step.premises().contains(offer) && !restates(offer)))
                .filter(offer -> later.stream().filter(it -> it.is(Operation.JUDGE))
                        .allMatch(it -> likeness(offer, (Node) wording.instance(it, bindings)) <= likeness(offer, expected)))
                .max(Comparator.comparingInt(offer -> likeness(offer, expected)));
        if (nearest.isEmpty()) {
            missing.add(expected);
            return true;
        }
        Premise offer = nearest.get();
        Bindings before = bindings;
        boolean sameForm = node(offer).form().equals(premise.form());
        if (sameForm && tryTo(then -> patterns.matchAll(form.inputsOf(premise), form.inputsOf(node(offer)), before, then))) {
            unusableResult(premise, offer);
            return false;
        }
        wrongPremise(offer, expected);
        take(offer);
        if (sameForm) {
            tryTo(then -> patterns.matchAll(form.outputsOf(premise), form.outputsOf(node(offer)), before, then));
        }
        return true;
    }

    private boolean restates(Premise offer) {
        return offer instanceof Premise.Bare && node(offer).equals(conclusion);
    }

    private boolean hasPhraseOf(Premise offer, Node expected) {
        return SplitDiagnosis.phrase(node(offer), language).equals(SplitDiagnosis.phrase(expected, language));
    }

    /** How alike two judgments are. The phrase counts most, since it tells which premise was meant. */
    private int likeness(Premise offer, Node expected) {
        Node written = node(offer);
        int phrase = SplitDiagnosis.phrasePosition(expected, language);
        if (!written.form().equals(expected.form())) {
            return hasPhraseOf(offer, expected) ? 1 : 0;
        }
        return 2 + language.judgment(expected).inputs().stream()
                .filter(i -> kernel.evaluator().equal(written.argument(i), expected.argument(i)).equals(BuiltIn.TRUE))
                .mapToInt(i -> i == phrase ? written.arity() : 1).sum();
    }

    private void reportMissing() {
        if (!missing.isEmpty() && !isOpen()) {
            Node expected = missing.get(0);
            List<String> all = missing.stream().map(premise -> "`" + wording.term(premise) + "`").distinct().toList();
            Optional<Node> shorthand = language.judgment(expected).abbreviate(expected).filter(it -> !expected.form().equals(conclusion.form()));
            String variant = shorthand.isPresent() || language.judgment(expected).known() ? "shorthand" : step.style().name().toLowerCase(Locale.ROOT);
            add(step.ruleSpan(), all.size() == 1 ? Code.MISSING_PREMISE.with(rule.name(), all.get(0))
                            : Code.MISSING_PREMISE.variant("several", rule.name(), Message.allOf(all)),
                    Optional.of(Message.of("help.missing." + variant, wording.term(shorthand.orElse(expected)))));
        }
    }

    /** The premise is about the right thing, but the rule is not for the result that it has. */
    private void unusableResult(Node premise, Premise offer) {
        Judgment form = language.judgment(premise);
        Bindings before = bindings;
        int output = form.outputs().stream().filter(i -> !tryTo(then -> patterns.match(premise.argument(i), node(offer).argument(i), before, then)))
                .findFirst().orElse(form.outputs().get(0));
        Term pattern = premise.argument(output);
        Object wanted = pattern instanceof Variable variable && !before.covers(variable)
                ? SyntaxErrors.name(variable.sort()) : "`" + wording.filled(pattern, before) + "`";
        List<Rule> others = rulesFor(conclusion, kernel).stream().filter(other -> RuleFit.attempt(() -> RuleFit.enter(other, conclusion, language, patterns,
                entered -> other.judgments().stream().anyMatch(it -> RuleFit.match(it, node(offer), Patterns.withHoles(
                        language.judgment(it).question(it), entered), language, patterns, all -> true))))).filter(other -> !other.equals(rule)).toList();
        add(offer.claim().spanOf(output), doubt.map(reasons::of).orElse(
                Code.WRONG_PREMISE.variant("result", rule.name(), wanted, wording.term(node(offer).argument(output)))),
                others.isEmpty() ? Optional.empty() : Optional.of(Message.of("help.other-rule", Wording.names(others))));
    }

    private void wrongPremise(Premise offer, Node expected) {
        Mismatch mismatch = Mismatch.between(offer.claim(), expected, kernel);
        if (facts.isSlip(mismatch.written())) {
            explained = true;
        } else if (mismatch.stores().isPresent()) {
            StateDiagnosis state = new StateDiagnosis(mismatch, wording, findings);
            add(mismatch.span(), state.ofPremise(rule, taken, language), state.undefinedName(conclusion));
        } else {
            add(mismatch.span(), Code.WRONG_PREMISE.with(rule.name(), wording.term(expected), mismatch.describe(wording)));
        }
    }

    private void result() {
        Judgment form = language.judgment(conclusion);
        Bindings before = bindings;
        if (tryTo(then -> patterns.matchAll(form.outputsOf(rule.conclusion()), form.outputsOf(conclusion), before, then))) {
            return;
        }
        Node expected = (Node) wording.instance(rule.conclusion(), before);
        Mismatch mismatch = Mismatch.between(step.claim(), expected, kernel);
        explained = true;
        if (mismatch.argument() < 0) {
            add(step.ruleSpan(), doubt.map(reasons::of).orElseGet(() -> Code.FALSE_CONDITION.variant("rule", rule.name(),
                    reasons.condition(rule.conclusion(), Patterns.withHoles(rule.conclusion(), before)))));
        } else if (facts.isSlip(mismatch.written()) || facts.isSlip(conclusion.argument(mismatch.argument()))) {
            return;
        } else if (mismatch.stores().isPresent()) {
            StateDiagnosis state = new StateDiagnosis(mismatch, wording, findings);
            add(mismatch.span(), state.ofResult(rule), state.undefinedName(expected));
        } else {
            add(mismatch.span(), doubt.map(reasons::of).orElseGet(() -> wrongValue(mismatch, expected, before)));
        }
    }

    /** Shows the calculation, if the result comes from one. */
    private Message wrongValue(Mismatch mismatch, Node expected, Bindings known) {
        Term output = rule.conclusion().argument(mismatch.argument());
        String right = wording.value(expected.argument(mismatch.argument()));
        String written = wording.value(conclusion.argument(mismatch.argument()));
        return rule.premises().stream().filter(premise -> premise.is(Operation.EQUAL) && premise.arguments().contains(output))
                .flatMap(equation -> equation.arguments().stream()).filter(side -> side.has(Term.COMPUTATION)).findFirst()
                .map(side -> Code.WRONG_RESULT.variant("calculation", wording.filled(side, known), right, written))
                .orElseGet(() -> Code.WRONG_RESULT.with(rule.name(), right, written, mismatch.describe(wording)));
    }

    private void take(Premise offer) {
        unused.remove(offer);
        taken.add(offer);
    }

    private static Node node(Premise premise) {
        return premise.claim().node().orElseThrow();
    }

    /** Runs a match, and keeps its bindings if it succeeds, or its doubt if it cannot be decided. */
    private boolean tryTo(Predicate<Predicate<Bindings>> match) {
        doubt = Optional.empty();
        try {
            return match.test(found -> {
                bindings = found;
                return true;
            });
        } catch (NoValue undecided) {
            doubt = Optional.of(undecided);
            return false;
        }
    }

    private void add(Span span, Message message) {
        add(span, message, Optional.empty());
    }

    private void add(Span span, Message message, Optional<Message> help) {
        Diagnostic diagnostic = findings.document().diagnostic(span, message).withRule(wording.rule(rule));
        findings.add(step, help.map(diagnostic::withHelp).orElse(diagnostic));
        explained = true;
    }
}
