package org.small.lang.notation.syntax;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.small.lang.model.term.Choices;
import org.small.lang.model.term.Term;

/** Finds a borrowed spelling that has two meanings, such as `=>` in a language with both → and ⇓. */
final class Rivals {
    /** Two meanings of the tree's text. */
    record Found(Tree tree, List<Term> meanings) {}

    private final Map<Tree, Set<String>> borrowed = new HashMap<>();
    private Optional<Found> found = Optional.empty();

    private Rivals() {}

    static Optional<Found> in(Tree tree) {
        Rivals rivals = new Rivals();
        rivals.borrowedIn(tree);
        return rivals.found;
    }

    /** What the borrowed spellings in the tree stand for. Its readings must agree on that. */
    private Set<String> borrowedIn(Tree tree) {
        Set<String> known = borrowed.get(tree);
        if (known != null) {
            return known;
        }
        Set<String> own = new HashSet<>(tree.borrowedFor());
        tree.children().forEach(child -> own.addAll(borrowedIn(child)));
        borrowed.put(tree, own);
        for (Tree other : tree.readings()) {
            if (!borrowedIn(other).equals(own) && found.isEmpty()) {
                List<Term> meanings = List.of(Choices.first(tree.term()), Choices.first(other.term()));
                found = Optional.of(new Found(tree, meanings))
                        .filter(it -> !meanings.get(0).equals(meanings.get(1)));
            }
        }
        return own;
    }
}
