package org.small.lang.model.term;

/** Stands for a part that is missing. It fits anywhere, and the kernel accepts nothing that holds it. */
public enum Hole implements Term {
    HOLE;

    @Override
    public int traits() {
        return Term.HOLE;
    }
}
