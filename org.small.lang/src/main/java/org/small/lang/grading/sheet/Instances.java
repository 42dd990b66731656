package org.small.lang.grading.sheet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.small.lang.logic.kernel.Bindings;
import org.small.lang.logic.kernel.Kernel;
import org.small.lang.logic.kernel.Theorem;
import org.small.lang.logic.search.Answer;
import org.small.lang.logic.search.RandomTerms;
import org.small.lang.logic.search.Search;
import org.small.lang.model.language.Language;
import org.small.lang.model.language.Rule;
import org.small.lang.model.term.Node;
import org.small.lang.model.term.Term;

/** Makes questions for a rule from random values, always the same ones, and runs the rule on them. */
public final class Instances {
    /** A question, and what the teacher's rule gives for it. */
    public record Instance(Node question, Set<Node> results) {}

    private static final long SEED = 2006;
    private static final int MOST_DRAWS = 20_000;
    /** So many are kept where the rule applies, and so many again where it does not. */
    private static final int WANTED = 250;

    private static final int MOST_GOALS = 300;
    private static final int DEEPEST = 3;

    private Instances() {}

    /** Draws instances of a conclusion, smallest first. Those that the search cannot settle are left out. */
    public static List<Instance> of(Node conclusion, Rule rule, Language language) {
        Random random = new Random(SEED);
        RandomTerms terms = new RandomTerms(language.vocabulary(), random, List.of("x", "y"));
        Kernel kernel = Kernel.of(language);
        Node pattern = language.judgment(conclusion).question(conclusion);
        Set<Term> seen = new HashSet<>();
        List<Instance> applying = new ArrayList<>();
        List<Instance> failing = new ArrayList<>();
        for (int draw = 0; draw < MOST_DRAWS && applying.size() < WANTED; draw++) {

            kernel.evaluator()
                    .patterns()
                    .defined(terms.instance(pattern, DEEPEST), Bindings.NONE)
                    .filter(seen::add)
                    .map(Node.class::cast)
                    .ifPresent(question -> results(question, rule, kernel)
                            .ifPresent(results ->
                                    (results.isEmpty() ? failing : applying).add(new Instance(question, results))));
        }
        return Stream.concat(applying.stream(), failing.stream().limit(WANTED))
                .sorted(Comparator.comparing(instance -> instance.question().size()))
                .toList();
    }

    /** Nothing, if the search cannot tell. */
    public static Optional<Set<Node>> results(Node question, Rule rule, Kernel kernel) {
        Answer answer = new Search(kernel, MOST_GOALS).solveBy(rule, question);
        Set<Node> results =
                answer.theorems().stream().map(Theorem::judgment).collect(Collectors.toCollection(LinkedHashSet::new));
        return answer.doubt().isPresent() ? Optional.empty() : Optional.of(Collections.unmodifiableSet(results));
    }
}
