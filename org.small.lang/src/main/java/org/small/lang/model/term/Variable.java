package org.small.lang.model.term;

/** A variable of a rule or of a function's case. */
public record Variable(String name, Sort sort) implements Term {

    /** Written out for speed, as {@link Sort}'s is. */
    @Override
    public boolean equals(Object other) {
        return other instanceof Variable variable && name.equals(variable.name) && sort.equals(variable.sort);
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }

    @Override
    public int traits() {
        return VARIABLE;
    }
}
