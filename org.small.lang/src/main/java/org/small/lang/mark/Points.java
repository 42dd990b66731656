package org.small.lang.mark;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Marks have two decimals. */
public final class Points {
    private static final int DECIMALS = 2;

    private Points() {}

    public static BigDecimal rounded(BigDecimal points) {
        BigDecimal rounded = points.setScale(DECIMALS, RoundingMode.HALF_UP).stripTrailingZeros();
        return rounded.scale() < 0 ? rounded.setScale(0) : rounded;
    }

    static BigDecimal rounded(double weight) {
        return rounded(BigDecimal.valueOf(weight));
    }

    static BigDecimal percent(double share) {
        return rounded(Math.rint(share * 1000) / 10);
    }

    /** Less than everything never rounds up to full marks. */
    static BigDecimal of(double share, BigDecimal max) {
        BigDecimal points = rounded(BigDecimal.valueOf(share).multiply(max));
        return share < 1 ? rounded(points.min(max.subtract(BigDecimal.ONE.movePointLeft(DECIMALS)))) : points;
    }

    public static BigDecimal scaled(BigDecimal points, BigDecimal from, BigDecimal to) {
        return rounded(points.multiply(to).divide(from, DECIMALS, RoundingMode.HALF_UP));
    }
}
