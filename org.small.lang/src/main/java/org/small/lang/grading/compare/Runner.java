package org.small.lang.grading.compare;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.small.lang.logic.kernel.Kernel;
import org.small.lang.logic.kernel.Theorem;
import org.small.lang.logic.search.Answer;
import org.small.lang.logic.search.Search;
import org.small.lang.model.language.Language;
import org.small.lang.model.language.Rule;
import org.small.lang.model.limit.Limits;
import org.small.lang.model.limit.Work;
import org.small.lang.model.term.Node;

/** Runs some of a language's rules as the last step of a derivation. Not for sharing between threads. */
final class Runner {
    private final Kernel kernel;
    private final Search search;
    private final List<Rule> rules;

    Runner(Language language, List<Rule> rules, int mostGoals) {
        this.kernel = Kernel.of(language, Work.uncounted(Limits.STANDARD));
        this.search = new Search(kernel, mostGoals);
        this.rules = rules;
    }

    Kernel kernel() {
        return kernel;
    }

    Search search() {
        return search;
    }

    /** Nothing, if the search cannot tell, as when the question loops. */
    Optional<List<Theorem>> derivations(Node question) {
        List<Theorem> derivations = new ArrayList<>();
        for (Rule rule : rules) {
            if (rule.conclusion().form().equals(question.form())) {
                Answer answer = search.solveBy(rule, question);
                if (answer.doubt().isPresent()) {
                    return Optional.empty();
                }
                derivations.addAll(answer.theorems());
            }
        }
        return Optional.of(derivations);
    }

    Optional<Set<Node>> results(Node question) {
        return derivations(question).map(Runner::conclusions);
    }

    static Set<Node> conclusions(List<Theorem> derivations) {
        Set<Node> results = new LinkedHashSet<>();
        derivations.forEach(it -> results.add(it.judgment()));
        return results;
    }
}
