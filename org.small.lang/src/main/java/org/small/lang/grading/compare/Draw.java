package org.small.lang.grading.compare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.small.lang.logic.kernel.Bindings;
import org.small.lang.logic.kernel.Theorem;
import org.small.lang.model.language.Language;
import org.small.lang.model.language.Rule;
import org.small.lang.model.limit.LimitExceeded;
import org.small.lang.model.term.Node;
import org.small.lang.model.term.Term;
import org.small.lang.model.term.Terms;
import org.small.lang.model.term.Variable;

/**
 * Draws questions for one rule, always the same ones for a seed. Some are built from the premises. The others are
 * variations of earlier ones, and most often of those with a rare {@link Traits trait}, such as a loop that went round.
 */
final class Draw {
    /** A question that takes more goals than this is left out. Most of those never end. */
    static final int MOST_GOALS = 80;

    private static final int LARGEST_QUESTION = 200;
    private static final int KEPT_PER_TRAIT = 8;
    private static final int ENDLESS_KEPT = 40;
    /** So many traits are picked, and the rarest of them is followed up. */
    private static final int RIVALS = 6;

    /** The inputs that have one trait, and how many questions have had it. */
    private static final class Holders {
        private final List<Bindings> inputs = new ArrayList<>();
        private int count;
    }

    private final Rule rule;
    private final Random random;
    private final Runner runner;
    private final SmallTerms terms;
    private final InputBuilder builder;
    private final Variations variations;
    private final Optional<Loops> loops;
    private final List<Term> variables;
    private final Set<Node> seen = new HashSet<>();
    private final Map<String, Holders> byTrait = new HashMap<>();
    private final List<Holders> traits = new ArrayList<>();
    /** Inputs on which the search did not end, and so kept reaching new states. */
    private final List<Bindings> endless = new ArrayList<>();

    /** Takes the rule to draw for, and all those whose results are wanted. */
    Draw(Language language, Rule rule, List<Rule> compared, long seed) {
        this.rule = rule;
        this.random = new Random(seed);
        this.runner = new Runner(language, compared, MOST_GOALS);
        this.terms = new SmallTerms(language, compared, random);
        this.builder = new InputBuilder(runner, terms, random);
        this.variations = new Variations(terms, runner.kernel().evaluator(), random);
        this.loops = Loops.of(rule, runner, builder, terms);
        this.variables = List.copyOf(Terms.variables(builder.pattern(rule)));
    }

    /** The trials of so many draws, but for repeats and those that the search cannot settle. It draws as it is read. */
    Stream<Trial> trials(int draws) {
        return Stream.generate(this::next).limit(draws).flatMap(Optional::stream);
    }

    private Optional<Trial> next() {
        terms.chooseNames();
        try {
            Bindings inputs = inputs();
            return builder.question(rule, inputs)
                    .filter(question -> question.size() <= LARGEST_QUESTION && seen.add(question))
                    .flatMap(question -> run(question, inputs));
        } catch (LimitExceeded exceeded) {
            // A function of the language did not end on these inputs.
            return Optional.empty();
        }
    }

    private Bindings inputs() {
        int choice = random.nextInt(3);
        if (choice == 0 || traits.isEmpty()) {
            return builder.inputs(rule);
        } else if (choice == 1 && loops.isPresent()) {
            return loops.get().next(parent()).orElseGet(() -> varied(parent()));
        } else if (choice == 1 && !endless.isEmpty()) {
            return mixed(parent(), terms.pick(endless));
        }
        return varied(parent());
    }

    /** One input of the second in the place of the first's. A body that counts may so meet a guard that stops it. */
    private Bindings mixed(Bindings first, Bindings second) {
        if (variables.isEmpty()) {
            return first;
        }
        Variable variable = (Variable) terms.pick(variables);
        return varied(first.with(variable, second.get(variable)));
    }

    private Optional<Trial> run(Node question, Bindings inputs) {
        Optional<List<Theorem>> derivations = runner.derivations(question);
        if (derivations.isEmpty() && endless.size() < ENDLESS_KEPT) {
            endless.add(inputs);
        }
        for (Theorem derivation : derivations.orElse(List.of())) {
            builder.remember(derivation);
            Traits.of(derivation).forEach(trait -> keep(trait, inputs));
        }
        return derivations.map(it -> new Trial(question, Runner.conclusions(it)));
    }

    private void keep(String trait, Bindings inputs) {
        Holders holders = byTrait.computeIfAbsent(trait, key -> new Holders());
        if (holders.count++ == 0) {
            traits.add(holders);
        }
        if (holders.inputs.size() < KEPT_PER_TRAIT) {
            holders.inputs.add(inputs);
        } else {
            // The first ones stay, since variations of variations keep growing.
            holders.inputs.set(KEPT_PER_TRAIT / 2 + random.nextInt(KEPT_PER_TRAIT / 2), inputs);
        }
    }

    private Bindings parent() {
        Holders rarest = Stream.generate(() -> terms.pick(traits))
                .limit(RIVALS)
                .min(Comparator.comparingInt(it -> it.count))
                .orElseThrow();
        return terms.pick(rarest.inputs);
    }

    private Bindings varied(Bindings parent) {
        Optional<Node> question = builder.question(rule, parent);
        if (question.isEmpty()) {
            return parent;
        }
        Bindings inputs = parent;
        for (int changes = variables.isEmpty() ? 0 : terms.pick(List.of(1, 1, 2)); changes > 0; changes--) {
            Variable variable = (Variable) terms.pick(variables);
            inputs = inputs.with(variable, variations.of(inputs.get(variable), variable.sort(), question.get()));
        }
        Bindings fresh = Bindings.NONE;
        for (Term variable : variables) {
            fresh = fresh.with((Variable) variable, inputs.get((Variable) variable));
        }
        return fresh;
    }
}
