package org.small.lang.logic.kernel;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.small.lang.model.language.Rule;
import org.small.lang.model.term.BuiltIn;
import org.small.lang.model.term.Node;
import org.small.lang.model.term.Operation;
import org.small.lang.model.term.Sort;
import org.small.lang.model.term.Term;
import org.small.lang.model.term.Terms;
import org.small.lang.model.term.Variable;

/**
 * A use of a rule whose values are not all known yet. Its judgments hold no operation: each has become a variable, and
 * an equation among the conditions.
 *
 * @param values of the rule's variables
 */
public record RuleUse(Rule rule, Map<Term, Term> values, Node conclusion, List<Node> premises, List<Node> conditions) {

    /** Takes a source of variables that stand nowhere else. */
    public static RuleUse of(Rule rule, Function<Sort, Variable> fresh) {
        Map<Term, Term> values = new LinkedHashMap<>();
        Stream.concat(Stream.of(rule.conclusion()), rule.premises().stream())
                .flatMap(part -> Terms.variables(part).stream())
                .forEach(variable -> values.computeIfAbsent(variable, key -> fresh.apply(((Variable) key).sort())));
        List<Node> conditions = new ArrayList<>(
                rule.premises().stream().filter(it -> !it.is(Operation.JUDGE)).toList());
        List<Node> premises = rule.judgments().stream()
                .map(it -> (Node) flat(it, conditions, fresh))
                .toList();
        Node conclusion = (Node) flat(rule.conclusion(), conditions, fresh);
        return new RuleUse(rule, Map.of(), conclusion, premises, conditions).with(values, values);
    }

    private static Term flat(Term term, List<Node> conditions, Function<Sort, Variable> fresh) {
        if (term instanceof Node node && node.form().operation().computes()) {
            Variable result = fresh.apply(node.form().sort());
            conditions.add(Node.of(BuiltIn.EQUAL, result, node));
            return result;
        }
        return Terms.map(term, part -> flat(part, conditions, fresh));
    }

    public RuleUse with(Map<Term, Term> found) {
        Map<Term, Term> narrowed = new LinkedHashMap<>(values);
        narrowed.replaceAll((variable, value) -> Terms.substitute(value, found));
        return with(found, narrowed);
    }

    private RuleUse with(Map<Term, Term> found, Map<Term, Term> newValues) {
        UnaryOperator<Node> fill = node -> (Node) Terms.substitute(node, found);
        return new RuleUse(
                rule,
                newValues,
                fill.apply(conclusion),
                premises.stream().map(fill).toList(),
                conditions.stream().map(fill).toList());
    }

    public RuleUse without(Node condition) {
        return new RuleUse(
                rule,
                values,
                conclusion,
                premises,
                conditions.stream().filter(it -> !it.equals(condition)).toList());
    }
}
