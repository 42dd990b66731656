package org.small.lang.notation.syntax;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.small.lang.model.term.Sort;

/** Collects what the parser was looking for at the farthest token that it reached. */
final class Expectations {
    private final Set<String> symbols = new LinkedHashSet<>();
    private final Set<String> openers = new LinkedHashSet<>();
    private final Set<Sort> sorts = new LinkedHashSet<>();
    private int farthest;

    Expectations(int start) {
        this.farthest = start;
    }

    boolean reach(int position) {
        if (position > farthest) {
            farthest = position;
            symbols.clear();
            openers.clear();
            sorts.clear();
        }
        return position == farthest;
    }

    /** A symbol that a half-read term needs. */
    void symbol(int position, String symbol) {
        if (reach(position)) {
            symbols.add(symbol);
        }
    }

    /** A symbol that would make a judgment of a finished term. It is named only if nothing is half read. */
    void opener(int position, String symbol) {
        if (reach(position)) {
            openers.add(symbol);
        }
    }

    void sort(int position, Sort sort) {
        if (reach(position)) {
            sorts.add(sort);
        }
    }

    SyntaxError error(List<Token> tokens) {
        return new SyntaxError(
                tokens, farthest, symbols.isEmpty() && sorts.isEmpty() ? openers : symbols, sorts, List.of());
    }
}
