package org.small.lang.logic.reason;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.small.lang.logic.kernel.Cases;
import org.small.lang.logic.kernel.Proposition;
import org.small.lang.logic.kernel.Theorem;
import org.small.lang.model.language.Judgment;
import org.small.lang.model.language.Language;
import org.small.lang.model.term.BuiltIn;
import org.small.lang.model.term.Node;
import org.small.lang.model.term.Operation;
import org.small.lang.model.term.Shape;
import org.small.lang.model.term.Sort;
import org.small.lang.model.term.Table;
import org.small.lang.model.term.Term;
import org.small.lang.model.term.Terms;
import org.small.lang.model.term.Unknown;

/** Chooses the two-way split that brings an open question nearer to an answer. */
final class Splits {
    /** The theorem says that one of the sides holds. */
    record Split(Term subject, Theorem theorem) {}

    private final Language language;
    private final Set<String> taken = new HashSet<>();

    Splits(Values given, Collection<? extends Term> about) {
        this.language = given.kernel().language();
        names(about).forEach(taken::add);
        names(given.stated()).forEach(taken::add);
    }

    static List<List<Term>> sides(Theorem split) {
        return ((Proposition.OneOf) split.proposition()).cases();
    }

    private static Stream<String> names(Collection<? extends Term> terms) {
        return Terms.unknowns(terms).stream().map(it -> ((Unknown) it).name());
    }

    Optional<Split> on(Term open, Values values) {
        if (open.is(Operation.JUDGE)) {
            return ending((Node) open, values);
        } else if (open.has(Term.VARIABLE)) {
            return open.is(Operation.EQUAL) && BuiltIn.isPush(((Node) open).argument(1))
                    ? stack(((Node) open).argument(0), values)
                    : Optional.empty();
        } else if (open.is(Operation.NOT) || open.is(Operation.AND) || open.is(Operation.OR)) {
            return on(((Node) open).argument(0), values);
        }

        return simpler(open, values)
                .flatMap(formula -> on(formula, values))
                .or(() -> new Cases(values.kernel()).trueOrFalse(open).map(it -> new Split(open, it)));
    }

    /** It has some result, or none. */
    private Optional<Split> ending(Node question, Values values) {
        Judgment judgment = language.judgment(question);
        Set<String> used = used(values);
        Node ended = question;
        for (int output : judgment.outputs()) {
            ended = ended.with(output, fresh(question.form().parameter(output), used));
        }
        return new Cases(values.kernel()).endsOrIsStuck(ended).map(it -> new Split(question, it));
    }

    /** It has a top frame, or none. */
    private Optional<Split> stack(Term state, Values values) {
        if (state instanceof Unknown arbitrary
                && language.signature().shape(arbitrary.sort()).orElse(null) instanceof Shape.StackOf shape) {
            Set<String> used = used(values);
            return new Cases(values.kernel())
                    .pushedOrEmpty(arbitrary, fresh(shape.frame(), used), fresh(arbitrary.sort(), used))
                    .map(it -> new Split(state, it));
        }
        return state.is(Operation.UPDATE) ? stack(((Node) state).argument(0), values) : Optional.empty();
    }

    /** A formula about an updated store waits on which names are alike, which are bound, and what they hold. */
    private Optional<Term> simpler(Term formula, Values values) {
        Stream<Term> inLookups = Terms.find(
                        formula,
                        Term.UNKNOWN,
                        part -> part.is(Operation.LOOKUP) && !(((Node) part).argument(0) instanceof Unknown))
                .stream()
                .flatMap(lookup -> binding(
                        ((Node) lookup).argument(0),
                        ((Node) lookup).argument(1),
                        ((Node) lookup).form().parameter(0)));
        List<Node> updates = Terms.parts(formula).stream()
                .filter(side -> formula.is(Operation.EQUAL))
                .flatMap(Splits::updates)
                .toList();
        Stream<Term> inUpdates = updates.stream()
                .flatMap(update -> binding(
                        update.argument(0), update.argument(2), update.form().sort()));
        Stream<Term> atKeys = updates.stream()
                .map(update -> ((Node) formula)
                        .map(side ->
                                lookup(side, update.argument(2), update.form().sort())));
        return Stream.of(inLookups, inUpdates, atKeys)
                .flatMap(Function.identity())
                .flatMap(it -> values.quietly(it).stream())
                .filter(it -> !it.isConcrete() && !it.equals(formula))
                .findFirst();
    }

    private static Stream<Node> updates(Term store) {
        return Stream.iterate(store, it -> it.is(Operation.UPDATE), it -> ((Node) it).argument(0))
                .map(Node.class::cast);
    }

    private Stream<Term> binding(Term store, Term key, Sort sort) {
        if (store.is(Operation.UPDATE)) {
            return Stream.concat(
                    Stream.of(Node.of(BuiltIn.EQUAL, ((Node) store).argument(2), key)),
                    binding(((Node) store).argument(0), key, sort));
        } else if (language.signature().shape(sort).orElseThrow() instanceof Shape.StackOf stack) {
            Term found = BuiltIn.isPush(store)
                    ? lookup(((Node) store).argument(0), key, stack.frame())
                    : lookup(store, key, sort);
            return Stream.of(Node.of(BuiltIn.EQUAL, found, BuiltIn.BOTTOM));
        }
        return store instanceof Table table
                ? table.entries().keySet().stream().map(bound -> Node.of(BuiltIn.EQUAL, key, bound))
                : Stream.empty();
    }

    private Term lookup(Term store, Term key, Sort sort) {
        return Node.of(language.vocabulary().lookup(sort).orElseThrow(), store, key);
    }

    private Set<String> used(Values values) {
        return Stream.concat(taken.stream(), names(values.kernel().context().facts()))
                .collect(Collectors.toCollection(HashSet::new));
    }

    private Unknown fresh(Sort sort, Set<String> used) {
        String stem = language.vocabulary().variableOf(sort).replaceAll("[\\d']", "");
        return new Unknown(
                Stream.iterate(1, i -> i + 1)
                        .map(i -> stem + i)
                        .filter(used::add)
                        .findFirst()
                        .orElseThrow(),
                sort);
    }
}
