package org.small.lang.grading.compare;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.small.lang.logic.kernel.Bindings;
import org.small.lang.logic.kernel.Evaluator;
import org.small.lang.model.language.Language;
import org.small.lang.model.language.Rule;
import org.small.lang.model.term.BuiltIn;
import org.small.lang.model.term.Node;
import org.small.lang.model.term.Operation;
import org.small.lang.model.term.Table;
import org.small.lang.model.term.Term;
import org.small.lang.model.term.Terms;
import org.small.lang.model.term.Variable;

/**
 * Chooses values for a rule's variables so that its premises are likely to hold. One premise is taken from an example,
 * what the rule looks up is put into the state, and the phrase of a premise that fails is chosen again.
 */
final class Instances {
    private static final int REPAIRS = 6;

    private final Rule rule;
    private final Language language;
    private final Runner runner;
    private final Evaluator evaluator;
    private final Examples examples;
    private final Variations variations;
    private final SmallTerms terms;
    private final Random random;
    private final Node pattern;
    private final List<Variable> inputs;
    private final List<Node> judgments;
    /** The premises of the shape `σ(x) = v`, last first, since a later one may look into what an earlier one found. */
    private final List<Node> lookups = new ArrayList<>();
    /** The inputs, and the variables of the lookups. */
    private final List<Variable> free;

    Instances(Rule rule, Runner runner, Examples examples, SmallTerms terms, Variations variations, Random random) {
        this.rule = rule;
        this.language = runner.language();
        this.runner = runner;
        this.evaluator = runner.evaluator();
        this.examples = examples;
        this.variations = variations;
        this.terms = terms;
        this.random = random;
        this.pattern = language.question(rule.conclusion());
        this.inputs = variables(pattern);
        this.judgments = rule.judgments();
        Set<Variable> chosen = new LinkedHashSet<>(inputs);
        for (Node premise : rule.premises()) {
            if (premise.is(Operation.EQUAL) && premise.argument(0).is(Operation.LOOKUP)) {
                lookups.add(0, premise);
                chosen.addAll(variables(premise));
            }
        }
        this.free = List.copyOf(chosen);
    }

    static List<Variable> variables(Term term) {
        return Terms.variables(term).stream().map(Variable.class::cast).toList();
    }

    Optional<Node> question(Bindings values) {
        return evaluator.patterns().defined(pattern, values).map(Node.class::cast);
    }

    /** New values for the free variables, mostly around an example of one premise. */
    Bindings fresh() {
        Optional<Node> premise =
                judgments.isEmpty() || random.nextInt(6) == 0 ? Optional.empty() : Optional.of(terms.pick(judgments));
        Optional<Node> example = premise.flatMap(this::example);
        Bindings values = example.map(it -> borrowed(premise.get(), it)).orElse(Bindings.NONE);
        List<Variable> inPhrase = variables(language.phrase(pattern));
        for (Variable variable : free) {
            if (!values.covers(variable)) {
                Term value = example.filter(it -> !inPhrase.contains(variable) && random.nextInt(6) > 0)
                        .flatMap(it -> Variations.outermost(variable.sort(), language.question(it)))
                        .orElseGet(() -> variations.any(variable.sort()));
                values = values.with(variable, value);
            }
        }
        return random.nextInt(6) == 0 ? values : stored(values);
    }

    /** With one variable changed a little, and most often a phrase. */
    Bindings varied(Bindings values) {
        Optional<Node> question = question(values);
        if (free.isEmpty() || question.isEmpty()) {
            return values;
        }
        Variable variable = terms.pick(random.nextBoolean() ? phrasesFirst(free) : free);
        Bindings changed = values.with(variable, variations.of(values.get(variable), variable.sort(), question.get()));
        return inputs.contains(variable) && random.nextBoolean() ? changed : stored(changed);
    }

    /** Tries to make so many of the premises hold. */
    Bindings repaired(Bindings start, int premises) {
        Bindings values = start;
        for (int repairs = free.isEmpty() ? 0 : REPAIRS; repairs > 0; repairs--) {
            int holding = premisesHolding(values, premises);
            if (holding == premises) {
                break;
            }
            values = stored(chosenAgain(rule.premises().get(holding), values));
        }
        return values;
    }

    int premisesHolding(Bindings values, int most) {
        Bindings known = Bindings.NONE;
        for (Variable input : inputs) {
            known = known.with(input, values.get(input));
        }
        for (int i = 0; i < most; i++) {
            Optional<Bindings> more = runner.satisfy(rule.premises().get(i), known);
            if (more.isEmpty()) {
                return i;
            }
            known = more.get();
        }
        return most;
    }

    private Bindings chosenAgain(Node premise, Bindings values) {
        boolean judgment = premise.is(Operation.JUDGE);
        List<Variable> own = variables(judgment ? language.phrase(premise) : premise).stream()
                .filter(free::contains)
                .toList();
        Variable variable = terms.pick(own.isEmpty() ? phrasesFirst(free) : own);
        Optional<Node> example = judgment && random.nextInt(5) > 0 ? example(premise) : Optional.empty();
        Term value =
                example.map(it -> borrowed(premise, it).get(variable)).orElseGet(() -> variations.any(variable.sort()));
        return values.with(variable, value);
    }

    /** Those that stand for phrases, or all if none does. */
    private List<Variable> phrasesFirst(List<Variable> variables) {
        List<Variable> phrases = variables.stream()
                .filter(it -> language.signature().isSyntax(it.sort()))
                .toList();
        return phrases.isEmpty() ? variables : phrases;
    }

    /** One whose phrase and result have the premise's shape. */
    private Optional<Node> example(Node premise) {
        List<Integer> positions = new ArrayList<>(language.judgment(premise).outputs());
        positions.add(language.phrasePosition(premise));
        return examples.pick(
                premise.form(),
                example -> positions.stream().allMatch(i -> fits(premise.argument(i), example.argument(i))));
    }

    private boolean fits(Term part, Term value) {
        if (part instanceof Variable variable) {
            return evaluator.isIn(value, variable.sort());
        } else if (part instanceof Node node
                && value instanceof Node other
                && node.form().equals(other.form())) {
            for (int i = 0; i < node.arity(); i++) {
                if (!fits(node.argument(i), other.argument(i))) {
                    return false;
                }
            }
            return true;
        }
        return part.equals(value)
                || (part instanceof Node node && node.form().operation().computes());
    }

    private Bindings borrowed(Node premise, Node example) {
        return borrowed(premise, example, Bindings.NONE);
    }

    /** Takes from the value whatever stands in the place of a variable, and passes over what does not match. */
    private Bindings borrowed(Term part, Term value, Bindings known) {
        Bindings values = known;
        if (part instanceof Variable variable && !known.covers(variable) && fits(variable, value)) {
            values = known.with(variable, value);
        } else if (part instanceof Node node
                && value instanceof Node other
                && node.form().equals(other.form())
                && !BuiltIn.isPush(node)) {
            for (int i = 0; i < node.arity(); i++) {
                values = borrowed(node.argument(i), other.argument(i), values);
            }
        }
        return values;
    }

    /** With the states changed so that each lookup finds what it is meant to. */
    private Bindings stored(Bindings start) {
        Bindings values = start;
        for (Node lookup : lookups) {
            Optional<Term> wanted = evaluator.patterns().defined(lookup.argument(1), values);
            values = wanted.isPresent() ? stored((Node) lookup.argument(0), wanted.get(), values) : values;
        }
        return values;
    }

    private Bindings stored(Node lookup, Term wanted, Bindings known) {
        if (!(lookup.argument(0) instanceof Variable state)) {
            return known;
        }
        Bindings values = known;
        Term keyPart = lookup.argument(1);
        Optional<Term> key = evaluator.patterns().defined(keyPart, known);
        if (keyPart.is(Operation.LOOKUP)
                && key.filter(it -> evaluator.isIn(it, lookup.form().parameter(1)))
                        .isEmpty()) {
            key = Optional.of(terms.of(lookup.form().parameter(1), 0));
            values = stored((Node) keyPart, key.get(), known);
        }
        // A state that a premise gives is mostly the input that it was given.
        Variable target = inputs.stream()
                .filter(it -> it.sort().equals(state.sort()) && isResult(state))
                .findFirst()
                .orElse(state);
        Term before = values.get(target);
        Term after = key.map(it -> with(before, it, wanted)).orElse(before);
        return evaluator.isIn(after, target.sort()) ? values.with(target, after) : values;
    }

    private boolean isResult(Variable variable) {
        return !inputs.contains(variable)
                && judgments.stream().anyMatch(it -> Terms.variables(it).contains(variable));
    }

    private static Term with(Term state, Term key, Term value) {
        if (state instanceof Node stack && BuiltIn.isPush(stack)) {
            return stack.with(0, with(stack.argument(0), key, value));
        }
        return state instanceof Table table ? table.with(key, value) : state;
    }
}
