package org.small.lang.logic.reason;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.small.lang.logic.kernel.Bindings;
import org.small.lang.logic.kernel.Evaluator;
import org.small.lang.logic.kernel.NoValue;
import org.small.lang.logic.kernel.Patterns;
import org.small.lang.logic.kernel.Theorem;
import org.small.lang.model.language.Judgment;
import org.small.lang.model.language.Language;
import org.small.lang.model.term.Node;
import org.small.lang.model.term.Operation;
import org.small.lang.model.term.Term;
import org.small.lang.model.term.Terms;
import org.small.lang.model.term.Unknown;
import org.small.lang.model.term.Variable;

/** Decides stated assumptions. Their variables say "for some value", and get theirs from results and equations. */
public final class Stated {
    private final Values values;
    private final Language language;
    private final Patterns patterns;

    Stated(Values values) {
        this.values = values;
        this.language = values.kernel().language();
        this.patterns = values.kernel().evaluator().patterns();
    }

    public static Set<Term> unknowns(Collection<? extends Term> terms) {
        Set<Term> unknowns = new LinkedHashSet<>();
        terms.forEach(term -> unknowns.addAll(Terms.find(term, Term.UNKNOWN, Unknown.class::isInstance)));
        return unknowns;
    }

    /** The terms with a variable for each arbitrary value but the fixed ones. */
    static List<Term> opened(List<? extends Term> terms, Set<Term> fixed) {
        Map<Term, Term> variables = new HashMap<>();
        unknowns(terms).stream()
                .filter(it -> !fixed.contains(it))
                .map(Unknown.class::cast)
                .forEach(it -> variables.put(it, new Variable(it.name(), it.sort())));
        return terms.stream().map(it -> Terms.substitute(it, variables)).toList();
    }

    /** Throws {@link NoValue} or {@link Values.Unsettled} where it cannot tell. */
    boolean hold(List<Term> conditions) {
        if (conditions.isEmpty()) {
            return true;
        }
        Term next = conditions.stream()
                .filter(this::isReady)
                .min(Comparator.comparing(it -> it.has(Term.VARIABLE)))
                .orElseThrow(Values.Unsettled::new);
        Predicate<Bindings> rest = found -> hold(conditions.stream()
                .filter(it -> !it.equals(next))
                .map(it -> Terms.substitute(it, found.asMap()))
                .toList());
        try {
            return holds(next, rest);
        } catch (NoValue none) {
            if (none.isCertain()) {
                return false;
            }
            throw none;
        }
    }

    private boolean isReady(Term condition) {
        List<Term> open = Terms.parts(condition).stream()
                .filter(part -> part.has(Term.VARIABLE))
                .toList();
        boolean binds = condition.is(Operation.JUDGE)
                ? !language.judgment((Node) condition)
                        .question((Node) condition)
                        .has(Term.VARIABLE)
                : condition.is(Operation.EQUAL) && ((Node) condition).arity() == 2 && open.size() == 1;
        return !condition.has(Term.VARIABLE)
                || (binds && open.stream().noneMatch(part -> part.has(Term.COMPUTATION | Term.CHOICE)));
    }

    private boolean holds(Term condition, Predicate<Bindings> then) {
        if (condition.is(Operation.STUCK)) {
            return values.results(language.judgment((Node) condition).questionOf((Node) condition))
                            .isEmpty()
                    && then.test(Bindings.NONE);
        } else if (condition.is(Operation.JUDGE)) {
            Node pattern = ((Node) condition).map(this::worked);
            Judgment judgment = language.judgment(pattern);
            Predicate<Theorem> fits = it -> patterns.matchAll(
                    judgment.outputsOf(pattern), judgment.outputsOf(it.judgment()), Bindings.NONE, then);
            return values.search().solve(pattern).theorems().stream().anyMatch(fits)
                    || values.results(pattern).stream().anyMatch(fits);
        } else if (condition.has(Term.VARIABLE)) {
            Node equation = (Node) condition;
            int open = equation.argument(0).has(Term.VARIABLE) ? 0 : 1;
            return patterns.match(equation.argument(open), worked(equation.argument(1 - open)), Bindings.NONE, then);
        }
        return Evaluator.holds(worked(condition)) && then.test(Bindings.NONE);
    }

    private Term worked(Term term) {
        Term value = term.has(Term.VARIABLE) ? term : values.work(term);
        if (value.has(Term.CHOICE | Term.HOLE)) {
            throw new Values.Unsettled();
        }
        return value;
    }
}
