package org.small.lang.logic.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.small.lang.model.term.Term;
import org.small.lang.model.term.Variable;

/** The search trusts a match that fails, so the matcher must find every way, and say when it cannot tell. */
class PatternsTest {
    private final Formulas values = Formulas.ofValues();
    private final Evaluator evaluator = values.kernel().evaluator();

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            n1                     ¦ 1              ¦ n1=1
            n1                     ¦ tt             ¦ none
            n1                     ¦ i              ¦ undecided
            n1                     ¦ ?              ¦ n1=?
            1                      ¦ 1              ¦ fits
            1                      ¦ 2              ¦ none
            1                      ¦ n              ¦ undecided
            1 div 0                ¦ 1              ¦ none
            box(n1)                ¦ box(1)         ¦ n1=1
            box(n1)                ¦ box(tt)        ¦ none
            box(n1)                ¦ tag(1)         ¦ none
            box(n1)                ¦ 1              ¦ none
            box(n1)                ¦ t              ¦ undecided
            box(n1)                ¦ n              ¦ none
            box(n1)                ¦ ?              ¦ n1=?
            pair(n1, n2)           ¦ pair(1, 2)     ¦ n1=1 n2=2
            pair(n1, n1)           ¦ pair(1, 1)     ¦ n1=1
            pair(n1, n1)           ¦ pair(1, 2)     ¦ none
            pair(n1, n1)           ¦ pair(?, 2)     ¦ n1=2
            pair(n1, n1 + 1)       ¦ pair(1, 2)     ¦ n1=1
            pair(n1, n1 + 1)       ¦ pair(n, 1 + n) ¦ n1=n
            pair(n1, pair(n1, n2)) ¦ pair(1, ?)     ¦ n1=1 n2=?
            α1 α2                  ¦ ac             ¦ α1=ε α2=ac, α1=a α2=c, α1=ac α2=ε
            α1 c                   ¦ aa             ¦ none
            α1 c                   ¦ β              ¦ undecided
            """)
    void matches(String pattern, String value, String ways) {
        Term worked = evaluator.value(values.term(value));
        assertWays(then -> evaluator.patterns().match(values.term(pattern), worked, Bindings.NONE, then), ways);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            1 < 2        ¦ fits
            2 < 1        ¦ none
            n < 1        ¦ undecided
            1 div 0 = 1  ¦ none
            1 div n = 1  ¦ undecided
            n1 = 1 + 2   ¦ n1=3
            1 + 2 = n1   ¦ n1=3
            n1 = 1 - 2   ¦ none
            n1 = 1 div 0 ¦ none
            """)
    void sideConditions(String condition, String ways) {
        assertWays(then -> evaluator.patterns().satisfy(values.formula(condition), Bindings.NONE, then), ways);
    }

    /** Every way is offered while each is declined, and the answer is whether one was taken. */
    private void assertWays(Predicate<Predicate<Bindings>> matcher, String ways) {
        if (ways.equals("undecided")) {
            assertThatExceptionOfType(NoValue.class)
                    .isThrownBy(() -> matcher.test(it -> true))
                    .matches(it -> !it.isCertain());
            return;
        }
        List<Map<Variable, Term>> offered = new ArrayList<>();
        assertThat(matcher.test(it -> !offered.add(it.asMap()))).isFalse();
        assertThat(offered)
                .isEqualTo(
                        ways.equals("none")
                                ? List.of()
                                : Stream.of(ways.split(", ", -1)).map(this::way).toList());
        assertThat(matcher.test(it -> true)).isEqualTo(!offered.isEmpty());
    }

    private Map<Term, Term> way(String assignments) {
        return Stream.of(assignments.split(" ", -1))
                .filter(it -> !it.equals("fits"))
                .map(it -> it.split("=", -1))
                .collect(Collectors.toMap(it -> values.term(it[0]), it -> evaluator.value(values.term(it[1]))));
    }
}
