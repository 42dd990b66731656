package org.small.lang.grading.compare;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.small.lang.logic.kernel.Bindings;
import org.small.lang.logic.kernel.Patterns;
import org.small.lang.model.language.Language;
import org.small.lang.model.language.Rule;
import org.small.lang.model.term.Ident;
import org.small.lang.model.term.Node;
import org.small.lang.model.term.Term;
import org.small.lang.model.term.Terms;
import org.small.lang.model.term.Variable;

/**
 * Makes loops of several rounds, which chance hardly ever does. It first looks for counters: bodies that keep reaching
 * new states under a guard that always holds. Then it tries other guards until one stops a counter. A loop is a rule
 * whose last premise is about its own phrase, and its guard is the first premise's phrase.
 */
final class Loops {
    private static final int TRIES = 20;
    private static final int COUNTERS_WANTED = 4;
    private static final int LOOPS_WANTED = 6;
    private static final int MOST_ROUNDS = 5;

    private final Rule rule;
    private final Variable guard;
    private final Patterns patterns;
    private final Language language;
    private final InputBuilder builder;
    private final SmallTerms terms;
    private final List<Bindings> counters = new ArrayList<>();
    private int calls;
    private int made;

    private Loops(Rule rule, Variable guard, Runner runner, InputBuilder builder, SmallTerms terms) {
        this.rule = rule;
        this.guard = guard;
        this.patterns = runner.kernel().evaluator().patterns();
        this.language = runner.kernel().language();
        this.builder = builder;
        this.terms = terms;
    }

    /** Nothing, if the rule is no loop. */
    static Optional<Loops> of(Rule rule, Runner runner, InputBuilder builder, SmallTerms terms) {
        Language language = runner.kernel().language();
        List<Node> judgments = rule.judgments();
        if (judgments.size() < 2) {
            return Optional.empty();
        }
        Node last = judgments.get(judgments.size() - 1);
        Term phrase = language.phrase(rule.conclusion());
        return last.form().equals(rule.conclusion().form())
                        && language.phrase(last).equals(phrase)
                        && language.phrase(judgments.get(0)) instanceof Variable guard
                        && Terms.variables(phrase).contains(guard)
                ? Optional.of(new Loops(rule, guard, runner, builder, terms))
                : Optional.empty();
    }

    /** Does a little of the search, from inputs to which the rule applies. Mostly it has nothing to give yet. */
    Optional<Bindings> next(Bindings start) {
        if (made == LOOPS_WANTED) {
            return Optional.empty();
        } else if (counters.isEmpty() || (counters.size() < COUNTERS_WANTED && calls++ % 2 == 0)) {
            findCounter(start).ifPresent(counters::add);
            return Optional.empty();
        }
        Bindings counter = terms.pick(counters);
        Optional<Bindings> loop = firstOf(() -> counter.with(guard, terms.onOneName(guard.sort(), 1)), inputs -> {
            int rounds = rounds(inputs);
            return rounds >= 2 && rounds < MOST_ROUNDS;
        });
        made += loop.isPresent() ? 1 : 0;
        return loop;
    }

    private Optional<Bindings> findCounter(Bindings start) {
        Optional<Bindings> running = firstOf(
                () -> start.with(guard, terms.of(guard.sort(), 0)),
                inputs -> !(inputs.get(guard) instanceof Ident)
                        && builder.holds(rule.judgments().get(0), inputs).isPresent());
        return running.flatMap(it -> firstOf(() -> withNewBody(it), inputs -> rounds(inputs) == MOST_ROUNDS));
    }

    private Bindings withNewBody(Bindings inputs) {
        Bindings changed = inputs;
        for (Term part : Terms.variables(language.phrase(rule.conclusion()))) {
            if (part instanceof Variable body && !body.equals(guard)) {
                changed = changed.with(body, terms.onOneName(body.sort(), 2));
            }
        }
        return changed;
    }

    private static Optional<Bindings> firstOf(Supplier<Bindings> candidates, Predicate<Bindings> test) {
        return Stream.generate(candidates).limit(TRIES).filter(test).findFirst();
    }

    /** How many rounds are run, up to the most; 0 if a state comes again. This gives up much sooner than a search. */
    private int rounds(Bindings start) {
        Set<Node> reached = new HashSet<>();
        Optional<Bindings> inputs = Optional.of(start);
        while (inputs.isPresent() && reached.size() <= MOST_ROUNDS) {
            if (!reached.add(builder.question(rule, inputs.get()).orElse(rule.conclusion()))) {
                return 0;
            }
            inputs = nextRound(inputs.get());
        }
        return reached.size() - 1;
    }

    private Optional<Bindings> nextRound(Bindings inputs) {
        Node again = rule.judgments().get(rule.judgments().size() - 1);
        Optional<Bindings> known = Optional.of(inputs);
        for (Node premise : rule.premises().subList(0, rule.premises().lastIndexOf(again))) {
            known = known.flatMap(it -> builder.holds(premise, it));
        }
        List<Bindings> next = new ArrayList<>();
        known.flatMap(it -> patterns.defined(language.judgment(again).question(again), it))
                .ifPresent(question -> patterns.match(builder.pattern(rule), question, Bindings.NONE, next::add));
        return next.stream().findFirst();
    }
}
