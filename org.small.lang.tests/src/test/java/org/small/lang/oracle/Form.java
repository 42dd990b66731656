package org.small.lang.oracle;

import java.util.List;

/** What a node of a term is made with. In a layout, each `%s` is the place of a part. */
sealed interface Form permits Form.Construct, Form.Arrow, Form.Function, Operator, Sort {
    /** Builds a phrase or a value, and is not worked out. */
    record Construct(String layout, Sort sort, List<Sort> slots) implements Form {
        Construct(String layout, Sort sort, Sort... slots) {
            this(layout, sort, List.of(slots));
        }
    }

    /** Its nodes are questions: the inputs of a judgment, which are a phrase and perhaps a state. */
    record Arrow(String name, Sort result, boolean hasShorthand, boolean saysDeterministic) implements Form {}

    /** A function of a rule file. */
    record Function(String name, Sort result) implements Form {}

    default Term of(Term... parts) {
        return new Term.Node(this, List.of(parts));
    }
}
