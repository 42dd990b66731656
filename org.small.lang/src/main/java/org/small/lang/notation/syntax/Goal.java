package org.small.lang.notation.syntax;

import java.util.List;

/** One of the parser's goals at a position. They are few, so a list is quicker than a map. */
final class Goal {
    final int sort;
    final int lowestLevel;
    final Goal next;

    /** A goal that meets itself, past an empty phrase, has nothing more to offer there. */
    List<Tree> found = List.of();

    Goal(int sort, int lowestLevel, Goal next) {
        this.sort = sort;
        this.lowestLevel = lowestLevel;
        this.next = next;
    }
}
