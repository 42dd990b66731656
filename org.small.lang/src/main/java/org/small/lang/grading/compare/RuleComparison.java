package org.small.lang.grading.compare;

import com.google.common.base.Suppliers;
import com.google.common.cache.CacheBuilder;
import com.google.common.cache.CacheLoader;
import com.google.common.cache.LoadingCache;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.small.lang.model.language.Language;
import org.small.lang.model.language.Rule;
import org.small.lang.model.term.Node;
import org.small.lang.model.term.Term;
import org.small.lang.model.term.Terms;

/**
 * Compares other rules with some of a language's, by their results on generated questions. The questions are drawn when
 * they are first needed, and are always the same ones. Safe to share between threads.
 */
public final class RuleComparison {
    /** The smallest question that was found on which the rules differ. A rule that does not end gives no result. */
    public record Difference(Node question, Set<Node> expected, Set<Node> found) {}

    /** If there is no difference, the rules agreed on this many questions. */
    public record Outcome(Optional<Difference> difference, int agreed) {}

    private static final long SEED = 2006;
    private static final int DRAWS = 300;
    /** A loop, a call or a long rule shows its faults only on the few questions where much fits together. */
    private static final int DRAWS_FOR_HARD_RULES = 3_000;
    /** A rule that applies to none of so many questions is taken to be unusable. */
    private static final int DRAWS_BEFORE_GIVING_UP = 20_000;

    private static final int MANY_PREMISES = 3;
    /** Other rules may take a longer way to the same result. */
    private static final int MOST_GOALS_OF_OTHERS = 3 * Draw.MOST_GOALS;

    private static final int OUTCOMES_KEPT = 500;

    private final Language language;
    private final List<Rule> rules;
    private final long seed;
    private final int effort;
    private final Supplier<List<Trial>> trials = Suppliers.memoize(this::draw);
    /** Many students write the same rules. */
    private final LoadingCache<List<Rule>, Outcome> outcomes =
            CacheBuilder.newBuilder().maximumSize(OUTCOMES_KEPT).build(CacheLoader.from(this::run));

    /** Takes the teacher's rules, which are among the language's. */
    public RuleComparison(Language language, List<Rule> rules) {
        this(language, rules, SEED, 1);
    }

    /** With other questions, and so many times as many. */
    RuleComparison(Language language, List<Rule> rules, long seed, int effort) {
        this.language = language;
        this.rules = List.copyOf(rules);
        this.seed = seed;
        this.effort = effort;
    }

    /** Whether a question is found for which the teacher's rules have a result. It stops at the first. */
    public boolean isPossible() {
        return rules.stream()
                .filter(Rule::directed)
                .flatMap(rule -> trialsOf(rule, language, rules, seed, DRAWS_BEFORE_GIVING_UP))
                .anyMatch(trial -> !trial.results().isEmpty());
    }

    /** The others replace the teacher's in their own premises too, or `J` over `J` would pass for any rule. */
    public Outcome compare(List<Rule> others) {
        return outcomes.getUnchecked(List.copyOf(others));
    }

    private List<Trial> draw() {
        return rules.stream()
                .flatMap(rule -> trialsOf(rule, language, rules, seed, draws(rule)))
                .sorted(Comparator.comparingInt(trial -> trial.question().size()))
                .toList();
    }

    private static Stream<Trial> trialsOf(Rule rule, Language in, List<Rule> compared, long seed, int draws) {
        return new Draw(in, rule, compared, seed).trials(draws);
    }

    /** Most rules only run the parts of their phrase. A loop runs itself again, and a call what it has looked up. */
    private int draws(Rule rule) {
        Set<Term> parts = Terms.variables(language.judgment(rule.conclusion()).question(rule.conclusion()));
        boolean onlyParts = rule.judgments().stream()
                .filter(premise -> !language.judgment(premise).known()
                        || premise.form().equals(rule.conclusion().form()))
                .allMatch(premise -> parts.contains(language.phrase(premise)));
        return effort * (onlyParts && rule.judgments().size() < MANY_PREMISES ? DRAWS : DRAWS_FOR_HARD_RULES);
    }

    private Outcome run(List<Rule> others) {
        Language changed = replaced(others);
        Runner runner = new Runner(changed, others, MOST_GOALS_OF_OTHERS);
        Outcome outcome = firstDifference(trials.get(), runner);
        if (outcome.difference().isPresent()) {
            return outcome;
        }
        Outcome further = firstDifference(trialsBuiltFrom(others, changed), runner);
        return new Outcome(further.difference(), outcome.agreed() + further.agreed());
    }

    /** The other rules may apply where the teacher's questions never go, so some are built from those rules. */
    private List<Trial> trialsBuiltFrom(List<Rule> others, Language changed) {
        Runner teacher = new Runner(language, rules, Draw.MOST_GOALS);
        List<Trial> built = new ArrayList<>();
        for (Rule other : others) {
            trialsOf(other, changed, others, seed + 1, effort * DRAWS / 2)
                    .map(Trial::question)
                    .forEach(question ->
                            teacher.results(question).ifPresent(results -> built.add(new Trial(question, results))));
        }
        built.sort(Comparator.comparingInt(trial -> trial.question().size()));
        return built;
    }

    private static Outcome firstDifference(List<Trial> trials, Runner runner) {
        int agreed = 0;
        for (Trial trial : trials) {
            Optional<Set<Node>> results = runner.results(trial.question());
            Set<Node> found = results.orElse(Set.of());
            if (!found.equals(trial.results())) {
                return new Outcome(Optional.of(new Difference(trial.question(), trial.results(), found)), agreed);
            }
            agreed += results.isPresent() ? 1 : 0;
        }
        return new Outcome(Optional.empty(), agreed);
    }

    private Language replaced(List<Rule> others) {
        List<Rule> all = new ArrayList<>(language.rules());
        all.removeAll(rules);
        all.addAll(others);
        return new Language(
                language.name(), language.summary(), language.vocabulary(), all, language.functions(), Map.of());
    }
}
