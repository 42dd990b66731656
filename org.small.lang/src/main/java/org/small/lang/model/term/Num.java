package org.small.lang.model.term;

import java.math.BigInteger;

/** A whole number, which also serves as its numeral. */
public record Num(BigInteger value) implements Term {

    public static Num of(long value) {
        return new Num(BigInteger.valueOf(value));
    }

    // Written out, since a record's own are slow until Java has compiled them.
    @Override
    public boolean equals(Object other) {
        return other instanceof Num number && value.equals(number.value);
    }

    @Override
    public int hashCode() {
        return value.hashCode();
    }
}
