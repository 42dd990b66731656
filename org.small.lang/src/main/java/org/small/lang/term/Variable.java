package org.small.lang.term;

/** A variable of a rule or of a function's case. */
public record Variable(String name, Sort sort) implements Term {

    @Override
    public int traits() {
        return VARIABLE;
    }
}
