package org.small.lang.grading.compare;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.small.lang.logic.kernel.Evaluator;
import org.small.lang.model.term.BuiltIn;
import org.small.lang.model.term.Kinds;
import org.small.lang.model.term.Node;
import org.small.lang.model.term.Num;
import org.small.lang.model.term.Shape;
import org.small.lang.model.term.Sort;
import org.small.lang.model.term.Table;
import org.small.lang.model.term.Term;

/** Changes a question in one place. The new one is then close to the edge of what a rule applies to, on either side. */
final class Variations {
    /** A part of a question, with the way to put another term there. */
    private record Place(Term term, Sort sort, UnaryOperator<Term> replace) {}

    private final SmallTerms terms;
    private final Evaluator evaluator;
    private final Random random;

    Variations(SmallTerms terms, Evaluator evaluator, Random random) {
        this.terms = terms;
        this.evaluator = evaluator;
        this.random = random;
    }

    /** Takes a value, its sort, and the whole question, whose parts may be copied into it. */
    Term of(Term value, Sort sort, Node question) {
        Place place = terms.pick(places(value, sort));
        return place.replace().apply(another(place, question));
    }

    private Term another(Place place, Node question) {
        int choice = random.nextInt(10);
        if (choice < 3 && place.term() instanceof Num number) {
            Term next = new Num(number.value().add(BigInteger.valueOf(terms.pick(List.of(-2, -1, 1, 2)))));
            return evaluator.isIn(next, place.sort()) ? next : terms.of(place.sort(), 0);
        } else if (choice < 3 && place.term() instanceof Table && terms.of(place.sort(), 1) instanceof Table more) {
            Table merged = (Table) place.term();
            for (Term key : more.entries().keySet()) {
                merged = merged.entries().containsKey(key)
                        ? merged
                        : merged.with(key, more.entries().get(key));
            }
            return evaluator.isIn(merged, place.sort()) ? merged : more;
        } else if (choice < 4) {
            return copied(place.sort(), question);
        }
        Term fresh = terms.of(place.sort(), choice < 6 ? 0 : choice < 9 ? 1 : 2);
        return choice >= 6 && random.nextBoolean() ? around(place.term(), fresh, place.sort(), question) : fresh;
    }

    private Term copied(Sort sort, Node question) {
        List<Term> fitting = places(question, Sort.JUDGMENT).stream()
                .skip(1)
                .map(Place::term)
                .filter(part -> evaluator.isIn(part, sort))
                .toList();
        return fitting.isEmpty() ? terms.of(sort, 0) : terms.pick(fitting);
    }

    /** The fresh term with the old one, or another part of the question, inside it: `x` becomes `x + 1`. */
    private Term around(Term old, Term fresh, Sort sort, Node question) {
        List<Place> slots = places(fresh, sort).stream()
                .skip(1)
                .filter(slot -> evaluator.isIn(old, slot.sort()))
                .toList();
        if (slots.isEmpty()) {
            return fresh;
        }
        Place slot = terms.pick(slots);
        return slot.replace().apply(random.nextInt(3) > 0 ? old : copied(slot.sort(), question));
    }

    /** The whole comes first. */
    private List<Place> places(Term whole, Sort sort) {
        List<Place> places = new ArrayList<>();
        collect(new Place(whole, sort, it -> it), places);
        return places;
    }

    private void collect(Place place, List<Place> places) {
        if (Kinds.of(place.term()) == Kinds.NONE && !place.sort().equals(Sort.JUDGMENT)) {
            return;
        }
        places.add(place);
        Shape shape = place.term() instanceof Table || BuiltIn.isPush(place.term())
                ? terms.shape(place.sort(), Kinds.of(place.term())).orElse(null)
                : null;
        if (place.term() instanceof Table table && shape instanceof Shape.MapOf map) {
            table.entries()
                    .forEach((key, value) -> collect(
                            new Place(value, map.value(), it -> place.replace().apply(table.with(key, it))), places));
        } else if (place.term() instanceof Node node) {
            for (int i = 0; i < node.arity(); i++) {
                int index = i;
                Sort slot = shape instanceof Shape.StackOf stack
                        ? i == 0 ? stack.frame() : place.sort()
                        : node.form().parameter(i);
                collect(new Place(node.argument(i), slot, it -> place.replace().apply(node.with(index, it))), places);
            }
        }
    }
}
