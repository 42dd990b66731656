package org.small.lang.notation.syntax;

import java.util.Arrays;
import java.util.List;

/** The children of a production that the parser has read so far, last first. */
record Partial(Tree last, Partial before, int count, int cost) {
    static final Partial NONE = new Partial(null, null, 0, 0);

    Partial then(Tree child, int price) {
        return new Partial(child, this, count + 1, cost + child.cost() + price);
    }

    List<Tree> trees() {
        Tree[] trees = new Tree[count];
        for (Partial link = this; link.count > 0; link = link.before) {
            trees[link.count - 1] = link.last;
        }
        return Arrays.asList(trees);
    }
}
