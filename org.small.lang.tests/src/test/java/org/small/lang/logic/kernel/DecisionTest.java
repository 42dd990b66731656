package org.small.lang.logic.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.small.lang.Fixtures;
import org.small.lang.logic.search.Search;
import org.small.lang.model.term.Node;

/** The kernel believes nothing that a search tells it. */
class DecisionTest {
    private final Formulas java = new Formulas(Fixtures.language("java-commands"));
    private final Formulas choice = new Formulas(Fixtures.language("choice"));

    /** A search that hides some of what it finds, and says that it has found all. */
    private record Hiding(Search search, Predicate<Theorem> hidden) implements Proposer {
        @Override
        public List<Theorem> someResults(Node question) {
            return search.someResults(question).stream().filter(hidden.negate()).toList();
        }

        @Override
        public List<Theorem> allResults(Node question) {
            return someResults(question);
        }
    }

    private static Decision hiding(Kernel kernel, Predicate<Theorem> hidden) {
        return new Decision(kernel, new Hiding(new Search(kernel, 1_000), hidden));
    }

    private static Predicate<Theorem> by(String rule) {
        return theorem ->
                theorem.lastStep().filter(it -> it.rule().name().equals(rule)).isPresent();
    }

    private Proposition holds(String judgment) {
        return new Proposition.Holds(java.judgment(judgment));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', textBlock = """
            ⟨1 / 0, Ω⟩ ↛exp                ¦ none    ¦ true
            ⟨while (true) x = 1;, Ω⟩ ↛com  ¦ none    ¦ true
            ⟨while (false) x = 1;, Ω⟩ ↛com ¦ none    ¦ false
            ⟨1 / 1, Ω⟩ ↛exp                ¦ exp_div ¦ false
            ⟨1 + 2 / 1, Ω⟩ ↛exp            ¦ exp_n   ¦ false
            ⟨x, σ⟩ ↛exp                    ¦ none    ¦ false
            ⟨C, σ⟩ ↛com                    ¦ none    ¦ false
            """)
    void aClaimToBeStuckIsReplayed(String claim, String hiddenRule, boolean proved) {
        assertThat(hiding(java.kernel(), by(hiddenRule)).prove(holds(claim)).isPresent())
                .isEqualTo(proved);
    }

    @Test
    void aPremiseThatIsHiddenDeepDownIsFound() {
        assertThat(hiding(java.kernel(), any -> true).prove(holds("⟨{x = 1 + 1;}, Ω⟩ ↛com")))
                .isEmpty();
    }

    @Test
    void anEquivalenceNeedsEveryResult() {
        Proposition same =
                new Proposition.Equivalent(choice.judgment("either(1, 2) →e ?"), choice.judgment("either(2, 1) →e ?"));
        Proposition fewer = new Proposition.Equivalent(choice.judgment("either(1, 2) →e ?"), choice.judgment("1 →e ?"));
        assertThat(hiding(choice.kernel(), any -> false).prove(same)).isPresent();
        assertThat(hiding(choice.kernel(), any -> false).prove(fewer)).isEmpty();
        assertThat(hiding(choice.kernel(), by("right")).prove(fewer)).isEmpty();
    }

    @Test
    void aResultFromOtherHypothesesIsNotTaken() {
        Kernel plain = java.kernel();
        Kernel narrower = plain.supposing(List.of(java.formula("σ(x) = 1")));
        Proposition claim = holds("⟨x, σ⟩ →exp 1");
        assertThat(new Decision(narrower, new Search(narrower, 100))
                        .prove(claim)
                        .orElseThrow()
                        .hypotheses())
                .containsExactly(java.formula("σ(x) = 1"));
        assertThat(new Decision(plain, new Search(narrower, 100)).prove(claim)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', textBlock = """
            𝓔⟦either(1, 2)⟧ = 2     ¦ true
            𝓔⟦either(1, 2)⟧ = 3     ¦ false
            𝓔⟦either(1, 1)⟧ + 1 = 2 ¦ true
            𝓔⟦either(1, 2)⟧ + 1 = 2 ¦ false
            𝓔⟦either(1, 2)⟧ ≠ 2     ¦ false
            𝓔⟦1⟧ = ?                ¦ false
            """)
    void aShorthandInsideATermIsTheOnlyResult(String formula, boolean proved) {
        assertThat(hiding(choice.kernel(), any -> false)
                        .prove(new Proposition.Holds(choice.formula(formula)))
                        .isPresent())
                .isEqualTo(proved);
    }

    @Test
    void aDifferenceNeedsValuesThatTheHypothesesAllow() {
        Kernel kernel = java.kernel().supposing(List.of(java.formula("σ(x) < 3")));
        Proposition.Different claim =
                new Proposition.Different(java.judgment("⟨x, σ⟩ →exp ?"), java.judgment("⟨1, σ⟩ →exp ?"));
        Decision plain = hiding(java.kernel(), any -> false);
        assertThat(List.of("{x ↦ 1}.Ω", "{x ↦ 2}.Ω", "{x ↦ 3}.Ω", "Ω", "σ'", "2"))
                .filteredOn(state -> Counterexample.of(
                                kernel, claim, Map.of(java.term("σ"), plain.value(java.term(state))), plain)
                        .isPresent())
                .containsExactly("{x ↦ 2}.Ω");
    }
}
