package org.small.lang.rules.lint;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.small.lang.logic.search.Samples;
import org.small.lang.model.language.Vocabulary;
import org.small.lang.model.term.Sort;
import org.small.lang.notation.message.Code;

/** Finds the sorts that have no member. */
final class Sorts {

    private Sorts() {}

    /** A sort that is empty only because another one is waits until that one has been mended. */
    static void check(Review review, Samples samples) {
        Vocabulary vocabulary = review.language().vocabulary();
        List<Sort> empty = vocabulary.signature().sorts().stream()
                .filter(sort -> sort.isNameable() && samples.of(sort).isEmpty())
                .toList();
        for (Sort sort : empty) {
            Set<Sort> needed = needs(sort, empty, vocabulary);
            if (needed.stream()
                    .allMatch(other -> needs(other, empty, vocabulary).contains(sort))) {
                review.report(
                        review.places().names().get(sort.name()),
                        needed.isEmpty()
                                ? Code.EMPTY_SORT.variant("itself", sort.name())
                                : Code.EMPTY_SORT.with(sort.name()));
            }
        }
    }

    /** The empty sorts that the sort's alternatives have places for, directly or not. */
    private static Set<Sort> needs(Sort sort, List<Sort> empty, Vocabulary vocabulary) {
        Set<Sort> needed = new HashSet<>();
        Deque<Sort> waiting = new ArrayDeque<>(List.of(sort));
        while (!waiting.isEmpty()) {
            vocabulary.alternatives(waiting.pop()).stream()
                    .flatMap(form -> form.layout().slots().stream())
                    .filter(slot -> empty.contains(slot) && needed.add(slot))
                    .forEach(waiting::add);
        }
        return needed;
    }
}
