package org.small.lang.grading.compare;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import org.small.lang.logic.kernel.Bindings;
import org.small.lang.logic.kernel.Evaluator;
import org.small.lang.logic.kernel.Patterns;
import org.small.lang.logic.kernel.Theorem;
import org.small.lang.logic.search.Search;
import org.small.lang.model.language.Judgment;
import org.small.lang.model.language.Language;
import org.small.lang.model.language.Rule;
import org.small.lang.model.term.Form;
import org.small.lang.model.term.Node;
import org.small.lang.model.term.Operation;
import org.small.lang.model.term.Term;
import org.small.lang.model.term.Terms;
import org.small.lang.model.term.Variable;

/**
 * Chooses a rule's inputs so that its premises are likely to hold. It goes through the premises in order, chooses each
 * input when a premise first needs it, and chooses again if that premise fails. A premise's phrase is built in the same
 * way, from one of the rules that could derive it.
 */
final class InputBuilder {
    private static final int DEEPEST = 3;
    private static final int TRIES = 8;
    private static final int INNER_TRIES = 2;
    private static final int KEPT_PER_RULE = 24;
    private static final int LARGEST_KEPT = 200;

    private final Language language;
    private final Evaluator evaluator;
    private final Patterns patterns;
    private final Search search;
    private final SmallTerms terms;
    private final Random random;
    /** Judgments that have been derived, for each form and last rule, so that those of a rare rule are not lost. */
    private final Map<Form, List<List<Node>>> derivedByForm = new HashMap<>();

    private final Map<String, List<Node>> derivedByRule = new HashMap<>();
    private final Set<Node> remembered = new HashSet<>();

    InputBuilder(Runner runner, SmallTerms terms, Random random) {
        this.language = runner.kernel().language();
        this.evaluator = runner.kernel().evaluator();
        this.patterns = evaluator.patterns();
        this.search = runner.search();
        this.terms = terms;
        this.random = random;
    }

    /** A value for each input of the rule. */
    Bindings inputs(Rule rule) {
        return inputs(rule, Bindings.NONE, 0);
    }

    Node pattern(Rule rule) {
        return language.judgment(rule.conclusion()).question(rule.conclusion());
    }

    Optional<Node> question(Rule rule, Bindings inputs) {
        return patterns.defined(pattern(rule), inputs).map(Node.class::cast);
    }

    private Bindings inputs(Rule rule, Bindings given, int depth) {
        Node pattern = pattern(rule);
        Set<Term> inputs = Terms.variables(pattern);
        Bindings chosen = given;
        for (Node premise : rule.directed() ? rule.premises() : List.<Node>of()) {
            Optional<Bindings> holding = satisfy(premise, inputs, chosen, depth);
            if (holding.isEmpty()) {
                break;
            }
            chosen = holding.get();
        }
        return filled(pattern, inputs, chosen);
    }

    /** The bindings with what the premise adds, if it holds. All its inputs are known. */
    Optional<Bindings> holds(Node premise, Bindings known) {
        return satisfy(premise, Set.of(), known, 0);
    }

    private Optional<Bindings> satisfy(Node premise, Set<Term> inputs, Bindings given, int depth) {
        boolean anyChoice = Terms.variables(premise).stream().anyMatch(it -> inputs.contains(it) && !given.covers(it));
        List<Bindings> ways = new ArrayList<>();
        for (int tries = !anyChoice ? 1 : depth == 0 ? TRIES : INNER_TRIES; tries > 0 && ways.isEmpty(); tries--) {
            if (premise.is(Operation.JUDGE)) {
                derive(premise, premiseInputs(premise, inputs, given, depth), ways::add);
            } else {
                patterns.satisfy(premise, filled(premise, inputs, given), ways::add);
            }
        }
        return ways.stream().findFirst();
    }

    private void derive(Node premise, Bindings bindings, Predicate<Bindings> then) {
        Judgment judgment = language.judgment(premise);
        Optional<Term> question = patterns.defined(judgment.question(premise), bindings);
        for (Theorem theorem :
                question.map(it -> search.solve((Node) it).theorems()).orElse(List.of())) {
            remember(theorem);
            patterns.matchAll(judgment.outputsOf(premise), judgment.outputsOf(theorem.judgment()), bindings, then);
        }
    }

    /** The inputs that are lone variables are taken from an example of the judgment, and the rest are drawn. */
    private Bindings premiseInputs(Node premise, Set<Term> inputs, Bindings given, int depth) {
        Judgment judgment = language.judgment(premise);
        Bindings chosen = given;
        for (Term input : judgment.inputsOf(premise)) {
            chosen = input instanceof Variable ? chosen : filled(input, inputs, chosen);
        }
        Node question = judgment.question(premise);
        Optional<Node> example = chosen.covers(question) ? Optional.empty() : example(premise, chosen, depth);
        for (int input : example.isPresent() ? judgment.inputs() : List.<Integer>of()) {
            Term value = example.get().argument(input);
            if (premise.argument(input) instanceof Variable open
                    && !chosen.covers(open)
                    && evaluator.isIn(value, open.sort())) {
                chosen = chosen.with(open, value);
            }
        }
        return filled(question, inputs, chosen);
    }

    /** One that was derived before, or a new one, or none. */
    private Optional<Node> example(Node premise, Bindings known, int depth) {
        int choice = random.nextInt(10);
        if (choice < 3 && derivedByForm.containsKey(premise.form())) {
            return Optional.of(terms.pick(terms.pick(derivedByForm.get(premise.form()))));
        } else if (choice < 5 + depth
                || depth == DEEPEST
                || language.rules(premise.form()).isEmpty()) {
            return Optional.empty();
        }
        Rule rule = terms.pick(language.rules(premise.form()));
        List<Term> wanted = new ArrayList<>();
        List<Term> values = new ArrayList<>();
        for (int input : language.judgment(premise).inputs()) {
            if (known.covers(premise.argument(input))) {
                patterns.defined(premise.argument(input), known).ifPresent(value -> {
                    wanted.add(rule.conclusion().argument(input));
                    values.add(value);
                });
            }
        }
        List<Bindings> fits = new ArrayList<>();
        patterns.matchAll(wanted, values, Bindings.NONE, fits::add);
        return fits.stream().findFirst().flatMap(fit -> question(rule, inputs(rule, fit, depth + 1)));
    }

    /** With a drawn value for each input of the pattern that has none yet. */
    private Bindings filled(Term pattern, Set<Term> inputs, Bindings given) {
        Bindings chosen = given;
        for (Term variable : Terms.variables(pattern)) {
            if (inputs.contains(variable) && !chosen.covers(variable)) {
                chosen = chosen.with((Variable) variable, terms.of(((Variable) variable).sort()));
            }
        }
        return chosen;
    }

    void remember(Theorem theorem) {
        Node judgment = theorem.judgment();
        if (judgment.size() > LARGEST_KEPT || !remembered.add(judgment)) {
            return;
        }
        String rule = judgment.form() + theorem.lastStep().orElseThrow().rule().name();
        List<Node> kept = derivedByRule.computeIfAbsent(rule, key -> new ArrayList<>());
        if (kept.isEmpty()) {
            derivedByForm
                    .computeIfAbsent(judgment.form(), key -> new ArrayList<>())
                    .add(kept);
        }
        if (kept.size() < KEPT_PER_RULE) {
            kept.add(judgment);
        } else {
            kept.set(random.nextInt(KEPT_PER_RULE), judgment);
        }
        theorem.premises().forEach(this::remember);
    }
}
