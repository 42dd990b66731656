package org.small.lang.logic.kernel;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.small.lang.model.limit.Budget;

/**
 * A sum of products of identifiers, multiplied out.
 *
 * @param coefficients by the names in each product, which are sorted; none is zero
 */
record Polynomial(Map<List<String>, BigInteger> coefficients) {

    static Polynomial of(BigInteger constant) {
        return new Polynomial(constant.signum() == 0 ? Map.of() : Map.of(List.of(), constant));
    }

    static Polynomial of(String name) {
        return new Polynomial(Map.of(List.of(name), BigInteger.ONE));
    }

    Polynomial plus(Polynomial other) {
        Map<List<String>, BigInteger> sum = new LinkedHashMap<>(coefficients);
        other.coefficients.forEach((names, coefficient) -> sum.merge(names, coefficient, BigInteger::add));
        return withoutZeros(sum);
    }

    Polynomial negated() {
        Map<List<String>, BigInteger> negated = new LinkedHashMap<>(coefficients);
        negated.replaceAll((names, coefficient) -> coefficient.negate());
        return new Polynomial(negated);
    }

    Polynomial times(Polynomial other, Budget budget) {
        Map<List<String>, BigInteger> product = new LinkedHashMap<>();
        coefficients.forEach((names, coefficient) -> other.coefficients.forEach((more, factor) -> {
            budget.spend();
            product.merge(
                    Stream.concat(names.stream(), more.stream()).sorted().toList(),
                    coefficient.multiply(factor),
                    BigInteger::add);
        }));
        return withoutZeros(product);
    }

    private static Polynomial withoutZeros(Map<List<String>, BigInteger> coefficients) {
        coefficients.values().removeIf(coefficient -> coefficient.signum() == 0);
        return new Polynomial(coefficients);
    }
}
