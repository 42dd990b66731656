package org.small.lang.model.text;

import java.util.Optional;

/** Finds the files that a LaTeX or Typst file may name, by their paths from its folder. */
public interface Neighbours {
    Neighbours NONE = path -> Optional.empty();

    /** One of the author's own. */
    Optional<Source> own(String path);

    /** One of the teacher's, from which only definitions may be taken. */
    default Optional<Source> lent(String path) {
        return Optional.empty();
    }
}
