package org.small.lang.answer.layout.typst;

import java.util.Optional;
import org.small.lang.model.limit.Work;
import org.small.lang.model.text.Span;

/** The names that are defined at one place. A later definition never changes what an earlier one meant. */
record Scope(String name, Meaning meaning, Scope outer) {
    static final Scope EMPTY = new Scope("", null, null);

    /** So many comparisons are about one step of work. */
    private static final int NAMES_PER_STEP = 32;

    sealed interface Meaning {}

    /** @param foreign the place of the import, if the definition is in another file */
    record Defined(Syntax.Let let, Optional<Span> foreign, Scope scope) implements Meaning {}

    /** The argument of a call, which is printed wherever its parameter stands. */
    record Passed(Syntax argument, Optional<Span> site, Scope scope) implements Meaning {}

    Scope with(String defined, Meaning as) {
        return new Scope(defined, as, this);
    }

    Optional<Meaning> find(String wanted, Work work) {
        int passed = 0;
        for (Scope scope = this; scope.outer != null; scope = scope.outer) {
            work.add(++passed % NAMES_PER_STEP == 0 ? 1 : 0);
            if (scope.name.equals(wanted)) {
                return Optional.of(scope.meaning);
            }
        }
        return Optional.empty();
    }
}
