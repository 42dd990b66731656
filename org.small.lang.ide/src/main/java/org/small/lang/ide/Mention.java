package org.small.lang.ide;

import org.small.lang.notation.source.Snippet;

/** A name in a file that refers to something. A label refers to its derivation, also where it heads it. */
record Mention(Kind kind, Snippet name) {

    enum Kind {
        RULE,
        LABEL,
        LANGUAGE
    }
}
