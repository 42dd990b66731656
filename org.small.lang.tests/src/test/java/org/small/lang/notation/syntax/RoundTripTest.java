package org.small.lang.notation.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.small.lang.Fixtures;
import org.small.lang.logic.kernel.Kernel;
import org.small.lang.logic.reason.Values;
import org.small.lang.logic.search.RandomTerms;
import org.small.lang.model.language.Vocabulary;
import org.small.lang.model.term.Node;
import org.small.lang.model.term.Sort;
import org.small.lang.model.term.Term;
import org.small.lang.rules.load.Languages;
import org.small.lang.rules.load.LoadedLanguage;

/** The printer is the inverse of the parser. */
class RoundTripTest {
    /** Some are also variables of the rules, or keyboard names of symbols. */
    private static final List<String> IDENTIFIERS = List.of("x", "y", "n", "b", "E", "exp", "x_1", "mu", "f'");

    private static final List<String> LANGUAGES = Stream.concat(
                    Languages.bundled().stream(), Stream.of("heap", "types", "grammar", "equations"))
            .toList();

    @Property(seed = "1981", tries = 3000)
    void aPrintedJudgmentParsesToItself(@ForAll Random random, @ForAll Spelling spelling) {
        LoadedLanguage language = Fixtures.language(LANGUAGES.get(random.nextInt(LANGUAGES.size())));
        Vocabulary vocabulary = language.language().vocabulary();
        Node judgment = new RandomTerms(vocabulary, random, IDENTIFIERS).judgment(random.nextInt(5));
        String text = new Printer(vocabulary, spelling).print(judgment);
        Optional<Term> read = new Values(Kernel.of(language.language(), Fixtures.WORK))
                .quietly(Fixtures.term(language, Sort.JUDGMENT, text));
        assertThat(read).as(text).contains(judgment);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', textBlock = """
            exp ¦ 1 - 2 - 3 * 4 % 5 ¦ [1 - 2] - [[3 * 4] % 5]
            java-commands ¦ !a && b || 1 + 2 < 3 == c ¦ [[!a] && b] || [[[1 + 2] < 3] == c]
            copl-evalml3 ¦ f x y - 1 < 2 * -3 ¦ (((f x) y) - 1) < (2 * -3)
            copl-evalml3 ¦ f -2 ¦ f - 2
            copl-evalml3 ¦ 1 + if a then b else c + 2 ¦ 1 + (if a then b else (c + 2))
            copl-evalml3 ¦ fun x -> let y = x in y y ¦ fun x -> (let y = x in (y y))
            """)
    void precedenceGivesTheTree(String name, String text, String tree) {
        LoadedLanguage language = Fixtures.language(name);
        Sort phrases = language.language().signature().sorts().stream()
                .filter(sort -> sort.name().equals("Exp"))
                .findFirst()
                .orElseThrow();
        Term term = Fixtures.term(language, phrases, text);
        assertThat(term.has(Term.CHOICE)).isFalse();
        assertThat(new Printer(language.language().vocabulary(), Spelling.PRINTED).printTree(term))
                .isEqualTo(tree);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', textBlock = """
            PRINTED ¦ ⟨int x;, φ0[1/y].σ'⟩ →dec ω.Ω
            KEYBOARD ¦ <int x;, phi0[1/y].sigma'> ->dec omega.Omega
            """)
    void eachSpellingPrintsAsItIsTyped(Spelling spelling, String text) {
        LoadedLanguage language = Fixtures.language("java-blocks");
        Term term = Kernel.of(language.language(), Fixtures.WORK)
                .evaluator()
                .value(Fixtures.term(language, Sort.JUDGMENT, text));
        assertThat(new Printer(language.language().vocabulary(), spelling).print(term))
                .isEqualTo(text);
    }
}
