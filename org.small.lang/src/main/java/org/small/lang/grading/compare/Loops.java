package org.small.lang.grading.compare;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.small.lang.logic.kernel.Bindings;
import org.small.lang.logic.kernel.Theorem;
import org.small.lang.model.language.Language;
import org.small.lang.model.language.Rule;
import org.small.lang.model.term.Ident;
import org.small.lang.model.term.Node;
import org.small.lang.model.term.Term;
import org.small.lang.model.term.Terms;
import org.small.lang.model.term.Variable;

/**
 * Makes loops of several rounds, which chance hardly ever does. It changes a part of the phrase until the loop keeps
 * reaching new states, as with `x = x + 1`, and then another part until that stops it, as `x < 3` does.
 */
final class Loops {
    private static final int WANTED = 3;
    private static final int STARTS = 5_000;
    private static final int LARGEST_BODY = 6;
    private static final int TRIES_TO_RUN = 40;
    private static final int TRIES_TO_STOP = 200;

    private final Rule rule;
    private final Runner runner;
    private final Instances instances;
    private final Variations variations;
    private final SmallTerms terms;
    private final List<Variable> parts;
    private final Set<Node> tried = new HashSet<>();
    private final List<Bindings> found = new ArrayList<>();

    Loops(Rule rule, Runner runner, Instances instances, Variations variations, SmallTerms terms) {
        this.rule = rule;
        this.runner = runner;
        this.instances = instances;
        this.variations = variations;
        this.terms = terms;
        this.parts = Instances.variables(runner.language().phrase(rule.conclusion()));
    }

    /** The premise that runs the rule's own kind of phrase again, if the rule is a loop. */
    static Optional<Node> again(Language language, Rule rule) {
        return language.phrase(rule.conclusion()) instanceof Node phrase && phrase.arity() > 1
                ? rule.judgments().stream()
                        .filter(it -> it.form().equals(rule.conclusion().form()) && holds(language.phrase(it), phrase))
                        .findFirst()
                : Optional.empty();
    }

    private static boolean holds(Term term, Node phrase) {
        return term instanceof Node node
                && (node.form().equals(phrase.form())
                        || node.arguments().stream().anyMatch(it -> holds(it, phrase)));
    }

    /** Nothing, if the rule is no loop. */
    List<Bindings> find() {
        int before =
                again(runner.language(), rule).map(rule.premises()::indexOf).orElse(-1);
        for (int starts = before < 0 || parts.size() < 2 ? 0 : STARTS; starts > 0 && found.size() < WANTED; starts--) {
            terms.chooseNames();
            Bindings start = instances.fresh();
            Variable body = terms.pick(parts);
            Term phrase = start.get(body);
            if (phrase.size() > 2
                    && phrase.size() <= LARGEST_BODY
                    && !names(phrase).isEmpty()) {
                Bindings entered = instances.repaired(start, before);
                // A loop that is endless already makes new objects or output, which no test of a number can stop.
                if (entered.get(body).equals(phrase)
                        && instances.premisesHolding(entered, before) == before
                        && !isEndless(entered)) {
                    setRunning(entered, body, names(phrase).get(0));
                }
            }
        }
        return found;
    }

    private void setRunning(Bindings start, Variable body, Term name) {
        for (int tries = 0; tries < TRIES_TO_RUN; tries++) {
            Bindings changed = start.with(body, variations.withCalculation(start.get(body), body.sort(), name));
            if (isEndless(changed)) {
                stop(changed, body, name);
                return;
            }
        }
    }

    private void stop(Bindings endless, Variable body, Term name) {
        List<Variable> others = parts.stream().filter(it -> !it.equals(body)).toList();
        int before = found.size();
        for (int tries = 0; tries < TRIES_TO_STOP && found.size() == before; tries++) {
            Variable guard = terms.pick(others);
            terms.calculation(guard.sort(), name).ifPresent(test -> isEndless(endless.with(guard, test)));
        }
    }

    /** Runs a loop that was not tried before, and keeps it if it ends after several rounds. */
    private boolean isEndless(Bindings values) {
        Optional<Node> question = instances.question(values).filter(tried::add);
        if (question.isEmpty()) {
            return false;
        }
        Optional<List<Theorem>> derivations = runner.derivations(rule, question.get());
        if (derivations.orElse(List.of()).stream().anyMatch(Traits::goesRoundAgain)) {
            found.add(values);
        }
        return derivations.isEmpty();
    }

    private static List<Term> names(Term term) {
        return term instanceof Ident
                ? List.of(term)
                : Terms.parts(term).stream().flatMap(it -> names(it).stream()).toList();
    }
}
