package org.small.lang.model.limit;

import java.util.EnumMap;

/** A value for each limit. Immutable, so two checks in one process may have different ones. */
public final class Limits {
    public static final Limits STANDARD = new Limits(new EnumMap<>(Limit.class));

    private final EnumMap<Limit, Integer> changed;

    private Limits(EnumMap<Limit, Integer> changed) {
        this.changed = changed;
    }

    public Limits with(Limit limit, int value) {
        EnumMap<Limit, Integer> values = new EnumMap<>(changed);
        values.put(limit, value);
        return new Limits(values);
    }

    public int of(Limit limit) {
        Integer value = changed.get(limit);
        return value == null ? limit.standard() : value;
    }

    public void check(Limit limit, long amount) {
        if (amount > of(limit)) {
            throw exceeded(limit);
        }
    }

    public LimitExceeded exceeded(Limit limit) {
        return new LimitExceeded(limit, of(limit));
    }
}
