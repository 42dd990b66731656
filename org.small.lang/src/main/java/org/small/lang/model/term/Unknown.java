package org.small.lang.model.term;

/** An arbitrary member of a sort. It is fixed: nothing but an assumption ever narrows it. */
public record Unknown(String name, Sort sort) implements Term {

    @Override
    public int traits() {
        return UNKNOWN;
    }
}
