package org.small.lang.notation.syntax;

import java.util.List;

/** What the words of a text stand for, beside the language's own symbols. */
public interface Names {
    List<Meaning> meanings(String key);

    /** Whether the word may also be an identifier of the language under study. */
    boolean mayBeIdentifier(String key);
}
