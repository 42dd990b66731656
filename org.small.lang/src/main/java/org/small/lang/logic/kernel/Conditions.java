package org.small.lang.logic.kernel;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.small.lang.model.language.Judgment;
import org.small.lang.model.language.Language;
import org.small.lang.model.term.Node;
import org.small.lang.model.term.Operation;
import org.small.lang.model.term.Term;
import org.small.lang.model.term.Terms;

/** Decides the conditions of cases. A case's own names get their values from its equations and its judgments. */
final class Conditions {
    private final Decision decision;
    private final Language language;
    private final Patterns patterns;

    Conditions(Decision decision) {
        this.decision = decision;
        this.language = decision.kernel().language();
        this.patterns = decision.kernel().evaluator().patterns();
    }

    /** One case that holds settles it, whatever the others depend on. */
    boolean holdInOneOf(Proposition.OneOf cases) {
        List<NoValue> open = new ArrayList<>();
        for (List<Term> conditions : cases.cases()) {
            try {
                if (conditions.stream().allMatch(Kernel::isFinished)
                        && hold(Terms.withVariables(conditions, cases.own()))) {
                    return true;
                }
            } catch (NoValue undecided) {
                open.add(undecided);
            }
        }
        if (open.isEmpty()) {
            return false;
        }
        throw open.stream()
                .filter(it -> it.reason() == NoValue.Reason.UNDECIDED)
                .findFirst()
                .orElse(open.get(0));
    }

    private boolean hold(List<Term> conditions) {
        if (conditions.isEmpty()) {
            return true;
        }
        Term next = conditions.stream()
                .filter(this::isReady)
                .min(Comparator.comparing(it -> it.has(Term.VARIABLE)))
                .orElseThrow(() -> new NoValue(NoValue.Reason.UNSETTLED, conditions.get(0)));
        Predicate<Bindings> rest = found -> hold(conditions.stream()
                .filter(it -> !it.equals(next))
                .map(it -> Terms.substitute(it, found.asMap()))
                .toList());
        try {
            return next.has(Term.VARIABLE)
                    ? binds((Node) next, rest)
                    : decision.holds(next) && rest.test(Bindings.NONE);
        } catch (NoValue none) {
            if (none.isCertain()) {
                return false;
            }
            throw none;
        }
    }

    /** Whether its names have values, or it gives them theirs without running an operation backwards. */
    private boolean isReady(Term condition) {
        List<Term> open = Terms.parts(condition).stream()
                .filter(part -> part.has(Term.VARIABLE))
                .toList();
        boolean binds = condition.is(Operation.JUDGE)
                ? !language.question((Node) condition).has(Term.VARIABLE)
                : condition.is(Operation.EQUAL) && ((Node) condition).arity() == 2 && open.size() == 1;
        return !condition.has(Term.VARIABLE) || (binds && open.stream().noneMatch(part -> part.has(Term.COMPUTATION)));
    }

    private boolean binds(Node condition, Predicate<Bindings> then) {
        if (condition.is(Operation.JUDGE)) {
            return hasResult(condition, then);
        }
        int open = condition.argument(0).has(Term.VARIABLE) ? 0 : 1;
        Term pattern = condition.argument(open);
        Term known = condition.argument(1 - open);
        // No own name is ⊥, so this is the judgment, even where there are several results.
        if (known instanceof Node shorthand && shorthand.is(Operation.SHORTHAND)) {
            return hasResult(language.judgment(shorthand).expand(shorthand, pattern), then);
        }
        return patterns.match(pattern, decision.value(known), Bindings.NONE, then);
    }

    private boolean hasResult(Node pattern, Predicate<Bindings> then) {
        Judgment judgment = language.judgment(pattern);
        Node question = decision.question(pattern);
        List<Term> outputs = judgment.outputsOf(pattern).stream()
                .map(it -> it.has(Term.VARIABLE) ? it : decision.value(it))
                .toList();
        Predicate<Node> fits = result -> patterns.matchAll(outputs, judgment.outputsOf(result), Bindings.NONE, then);
        return decision.results().some(question).stream().anyMatch(fits)
                || decision.results().all(question).stream().anyMatch(fits);
    }
}
