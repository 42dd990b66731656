package org.small.lang.model.term;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;

/**
 * A finite map with concrete keys. It prints in the order of insertion, and compares without it. A key that it does not
 * list has its fallback, so to list a key with that value changes nothing.
 */
public final class Table implements Term {
    public static final Table EMPTY = new Table(Map.of());

    private final Map<Term, Term> entries;
    private final Term fallback;
    private final int traits;
    private final int size;
    private final int hash;

    public Table(Map<Term, Term> entries) {
        this(entries, BuiltIn.BOTTOM);
    }

    public Table(Map<Term, Term> entries, Term fallback) {
        this.entries = Collections.unmodifiableMap(new LinkedHashMap<>(entries));
        this.fallback = fallback;
        this.traits = Terms.traits(entries.values());
        this.size = Terms.size(entries.values());
        // Map's own hash adds up key ^ value, under which the states of a loop collide.
        int mixed = 0;
        for (Map.Entry<Term, Term> entry : entries.entrySet()) {
            mixed += entry.getValue().equals(fallback)
                    ? 0
                    : Terms.mix(entry.getKey().hashCode(), entry.getValue().hashCode());
        }
        this.hash = mixed;
    }

    public Map<Term, Term> entries() {
        return entries;
    }

    /** ⊥, unless its sort has a default. */
    public Term fallback() {
        return fallback;
    }

    public Term at(Term key) {
        return entries.getOrDefault(key, fallback);
    }

    /** The keys that either table lists. */
    public Set<Term> keysWith(Table other) {
        Set<Term> keys = new LinkedHashSet<>(entries.keySet());
        keys.addAll(other.entries.keySet());
        return keys;
    }

    public Table with(Term key, Term value) {
        Map<Term, Term> changed = new LinkedHashMap<>(entries);
        changed.put(key, value);
        return new Table(changed, fallback);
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
        return this == other
                || (other instanceof Table table
                        && hash == table.hash
                        && fallback.equals(table.fallback)
                        && (entries.equals(table.entries)
                                || keysWith(table).stream().allMatch(key -> at(key).equals(table.at(key)))));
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
