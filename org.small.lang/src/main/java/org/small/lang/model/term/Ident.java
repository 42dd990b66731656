package org.small.lang.model.term;

/** An identifier of the language under study. */
public record Ident(String name) implements Term {
    // Written out, since a record's own are slow until Java has compiled them.
    @Override
    public boolean equals(Object other) {
        return other instanceof Ident identifier && name.equals(identifier.name);
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }
}
