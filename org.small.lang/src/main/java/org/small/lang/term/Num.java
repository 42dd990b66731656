package org.small.lang.term;

import java.math.BigInteger;

/** A whole number, which also serves as its numeral. */
public record Num(BigInteger value) implements Term {

    public static Num of(long value) {
        return new Num(BigInteger.valueOf(value));
    }
}
