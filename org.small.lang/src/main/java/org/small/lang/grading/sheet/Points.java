package org.small.lang.grading.sheet;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.stream.Stream;

/** Marks have two decimals. */
public final class Points {
    private static final int DECIMALS = 2;

    private Points() {}

    public static BigDecimal rounded(BigDecimal points) {
        BigDecimal rounded = points.setScale(DECIMALS, RoundingMode.HALF_UP).stripTrailingZeros();
        return rounded.scale() < 0 ? rounded.setScale(0) : rounded;
    }

    public static BigDecimal rounded(double weight) {
        return rounded(BigDecimal.valueOf(weight));
    }

    public static BigDecimal sum(Stream<BigDecimal> points) {
        return rounded(points.reduce(BigDecimal.ZERO, BigDecimal::add));
    }

    public static BigDecimal percent(double share) {
        return rounded(Math.rint(share * 1000) / 10);
    }

    /** Less than everything never rounds up to full marks. */
    public static BigDecimal of(double share, BigDecimal max) {
        BigDecimal points = rounded(BigDecimal.valueOf(share).multiply(max));
        return share < 1 ? rounded(points.min(max.subtract(BigDecimal.ONE.movePointLeft(DECIMALS)))) : points;
    }

    public static BigDecimal scaled(BigDecimal points, BigDecimal from, BigDecimal to) {
        return rounded(points.multiply(to).divide(from, DECIMALS, RoundingMode.HALF_UP));
    }
}
