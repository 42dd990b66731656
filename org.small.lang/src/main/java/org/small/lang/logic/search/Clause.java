package org.small.lang.logic.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pcollections.HashTreePMap;
import org.pcollections.PMap;
import org.small.lang.model.language.Rule;
import org.small.lang.model.term.BuiltIn;
import org.small.lang.model.term.Node;
import org.small.lang.model.term.Operation;
import org.small.lang.model.term.Sort;
import org.small.lang.model.term.Term;
import org.small.lang.model.term.Terms;
import org.small.lang.model.term.Variable;

/**
 * A use of a rule whose values are not all known yet. Its judgments hold no operation: each has become a variable,
 * and an equation among the conditions.
 *
 * @param values of the rule's variables
 * @param solved the finished clause that derives each premise, by its position
 */
record Clause(
        Rule rule,
        Map<Term, Term> values,
        Node conclusion,
        List<Node> premises,
        PMap<Integer, Clause> solved,
        List<Node> conditions) {

    /** Takes a source of variables that stand nowhere else. */
    static Clause of(Rule rule, Function<Sort, Variable> fresh) {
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
        return new Clause(rule, Map.of(), conclusion, premises, HashTreePMap.empty(), conditions).with(values, values);
    }

    private static Term flat(Term term, List<Node> conditions, Function<Sort, Variable> fresh) {
        if (term instanceof Node node && node.form().operation().computes()) {
            Variable result = fresh.apply(node.form().sort());
            conditions.add(Node.of(BuiltIn.EQUAL, result, node));
            return result;
        }
        return Terms.map(term, part -> flat(part, conditions, fresh));
    }

    Clause with(Map<Term, Term> found) {
        Map<Term, Term> narrowed = new LinkedHashMap<>(values);
        narrowed.replaceAll((variable, value) -> Terms.substitute(value, found));
        return with(found, narrowed);
    }

    private Clause with(Map<Term, Term> found, Map<Term, Term> newValues) {
        UnaryOperator<Node> fill = node -> (Node) Terms.substitute(node, found);
        return new Clause(
                rule,
                newValues,
                fill.apply(conclusion),
                premises.stream().map(fill).toList(),
                solved,
                conditions.stream().map(fill).toList());
    }

    Clause without(Node condition) {
        return new Clause(
                rule,
                values,
                conclusion,
                premises,
                solved,
                conditions.stream().filter(it -> !it.equals(condition)).toList());
    }

    Clause solving(int premise, Clause solution) {
        return new Clause(rule, values, conclusion, premises, solved.plus(premise, solution), conditions);
    }

    /** Whether it rests on its own conclusion, and so gains nothing. */
    boolean isIdle() {
        return premises.contains(conclusion);
    }

    /** The open premise with the fewest unknowns, which is the likeliest to have few answers. */
    Optional<Integer> nextPremise() {
        return IntStream.range(0, premises.size())
                .filter(i -> !solved.containsKey(i))
                .boxed()
                .min(Comparator.comparing(i -> Terms.variables(premises.get(i)).size()));
    }
}
