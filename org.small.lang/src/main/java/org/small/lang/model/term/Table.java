package org.small.lang.model.term;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** A finite map with concrete keys. It prints in the order of insertion, and compares without it. */
public final class Table implements Term {
    public static final Table EMPTY = new Table(Map.of());

    private final Map<Term, Term> entries;
    private final int traits;
    private final int size;
    private final int hash;

    public Table(Map<Term, Term> entries) {
        this.entries = Collections.unmodifiableMap(new LinkedHashMap<>(entries));
        this.traits = Terms.traits(entries.values());
        this.size = Terms.size(entries.values());
        // Map's own hash adds up key ^ value, under which the states of a loop collide.
        int mixed = 0;
        for (Map.Entry<Term, Term> entry : entries.entrySet()) {
            mixed += Terms.mix(entry.getKey().hashCode(), entry.getValue().hashCode());
        }
        this.hash = mixed;
    }

    public Map<Term, Term> entries() {
        return entries;
    }

    public Table with(Term key, Term value) {
        Map<Term, Term> changed = new LinkedHashMap<>(entries);
        changed.put(key, value);
        return new Table(changed);
    }

    @Override
    public int traits() {
        return traits;
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public boolean equals(Object other) {
        return this == other || (other instanceof Table table && hash == table.hash && entries.equals(table.entries));
    }

    @Override
    public int hashCode() {
        return hash;
    }

    @Override
    public String toString() {
        return entries.toString();
    }
}
