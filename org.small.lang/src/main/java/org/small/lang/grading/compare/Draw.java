package org.small.lang.grading.compare;

import java.util.ArrayList;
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
import org.small.lang.model.language.Rule;
import org.small.lang.model.limit.LimitExceeded;
import org.small.lang.model.term.Node;

/**
 * Draws questions for one rule. Some are new. The others are variations of earlier ones, and most often of those with
 * a rare {@link Traits trait}, such as a loop that went round.
 */
final class Draw {
    private static final int LARGEST_QUESTION = 250;
    private static final int KEPT_PER_TRAIT = 8;
    /** So many traits are picked, and the rarest of them is followed up. */
    private static final int RIVALS = 6;

    /** The uses of the rule that have one trait, and how many have had it. */
    private static final class Holders {
        private final List<Bindings> uses = new ArrayList<>();
        private int count;
    }

    private final Rule rule;
    private final Random random;
    private final Runner runner;
    private final Examples examples;
    private final SmallTerms terms;
    private final Variations variations;
    private final Instances instances;
    private final Set<Node> seen = new HashSet<>();
    private final Map<String, Holders> byTrait = new HashMap<>();
    private final List<Holders> traits = new ArrayList<>();

    /** What is derived is added to the examples. */
    Draw(Rule rule, Runner runner, Examples examples, SmallTerms terms, Random random) {
        this.rule = rule;
        this.random = random;
        this.runner = runner;
        this.examples = examples;
        this.terms = terms;
        this.variations = new Variations(terms, examples, runner, random);
        this.instances = new Instances(rule, runner, examples, terms, variations, random);
    }

    /** The trials of so many draws, but for repeats and those that the search cannot settle. It draws as it is read. */
    Stream<Trial> trials(int draws) {
        return Stream.generate(this::next).limit(draws).flatMap(Optional::stream);
    }

    /** A few loops of several rounds, if the rule is a loop. */
    List<Trial> loops() {
        try {
            return new Loops(rule, runner, instances, variations, terms)
                    .find().stream().flatMap(it -> run(it).stream()).toList();
        } catch (LimitExceeded exceeded) {
            return List.of();
        }
    }

    private Optional<Trial> next() {
        terms.chooseNames();
        try {
            boolean fresh = traits.isEmpty() || random.nextInt(5) < 2;
            Bindings values = fresh ? instances.fresh() : instances.varied(parent());
            // What is not repaired shows where the rule just fails to apply.
            boolean repair = rule.directed() && random.nextInt(4) < (fresh ? 3 : 1);
            return run(repair ? instances.repaired(values, rule.premises().size()) : values);
        } catch (LimitExceeded exceeded) {
            // A function of the language did not end on these inputs.
            return Optional.empty();
        }
    }

    private Optional<Trial> run(Bindings values) {
        return instances
                .question(values)
                .filter(it -> it.size() <= LARGEST_QUESTION)
                .flatMap(this::ask);
    }

    /** Runs a question, unless it has been run before. Later draws may vary it. */
    Optional<Trial> ask(Node question) {
        Optional<List<Theorem>> derivations =
                seen.add(question) ? runner.derivations(rule, question) : Optional.empty();
        for (Theorem derivation : derivations.orElse(List.of())) {
            examples.add(derivation);
            Bindings use = derivation.lastStep().orElseThrow().bindings();
            Traits.of(derivation).forEach(trait -> keep(trait, use));
        }
        return derivations.map(it -> new Trial(question, Runner.conclusions(it)));
    }

    private void keep(String trait, Bindings use) {
        Holders holders = byTrait.computeIfAbsent(trait, key -> new Holders());
        if (holders.count++ == 0) {
            traits.add(holders);
        }
        if (holders.uses.size() < KEPT_PER_TRAIT) {
            holders.uses.add(use);
        } else {
            // The first ones stay, since variations of variations keep growing.
            holders.uses.set(KEPT_PER_TRAIT / 2 + random.nextInt(KEPT_PER_TRAIT / 2), use);
        }
    }

    private Bindings parent() {
        Holders rarest = terms.pick(traits);
        for (int i = 1; i < RIVALS; i++) {
            Holders rival = terms.pick(traits);
            rarest = rival.count < rarest.count ? rival : rarest;
        }
        return terms.pick(rarest.uses);
    }
}
