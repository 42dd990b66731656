package org.small.lang.notation.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.small.lang.Fixtures;
import org.small.lang.model.term.Sort;
import org.small.lang.model.term.Term;
import org.small.lang.rules.load.Languages;
import org.small.lang.rules.load.LoadedLanguage;

/** A rule file chooses how tables, updates and truth values are spelt, by using a spelling or by declaring it. */
class ConventionsTest {
    private static final String RULES = """
            language course
            domains
              n, k ∈ ℕ
              x ∈ Ide
              b ∈ 𝔹
              v ∈ Val ::= n | b
              s ∈ Store = Ide ↦ Val
              t ∈ Stack = stack of Store
            syntax
              C ∈ Com ::= x := n | copy x x | reset x
            %s

            judgment ⟨C, s⟩ → s'

            ----- (set)
            ⟨x := n, s⟩ → %s

            ----- (copy)
            ⟨copy x x', s⟩ → %s
            """;

    @TempDir
    Path folder;

    private LoadedLanguage language(String notations, String set, String copy) throws IOException {
        Files.writeString(folder.resolve("course.rules"), RULES.formatted(notations, set, copy));
        Languages languages = new Languages();
        Object loaded =
                languages.load(languages.find("course", Optional.of(folder)).orElseThrow());
        assertThat(loaded).isInstanceOf(Languages.Loaded.class);
        return ((Languages.Loaded) loaded).language();
    }

    private static void assertPrints(LoadedLanguage language, String written, String printed) {
        Term term = Fixtures.term(language, Sort.ANY, written);
        assertThat(new Printer(language.language().vocabulary(), Spelling.PRINTED).print(term))
                .isEqualTo(printed);
        for (Spelling spelling : Spelling.values()) {
            Printer printer = new Printer(language.language().vocabulary(), spelling);
            String text = printer.print(term);
            assertThat(printer.print(Fixtures.term(language, Sort.ANY, text))).isEqualTo(text);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            s[s(x')/x] ¦ s[x ↦ 1][y := s z] ¦ s[1/x, s(z)/y]
            s[x ↦ s(x')] ¦ s[1/x, 2/y] ¦ s[x ↦ 1, y ↦ 2]
            s[x := s x'] ¦ s[s(y) + 1/x](z) ¦ s[x := s y + 1] z
            [x ↦ s(x')] ¦ {x ↦ 1, y ↦ 2}.ω.Ω ¦ [x ↦ 1, y ↦ 2].[].Ω
            ∅ ¦ {} ¦ ∅
            s[true/x] ¦ {x ↦ tt, y ↦ ff} ¦ {x ↦ true, y ↦ false}
            """)
    void whatTheRulesWriteIsPrinted(String inRule, String written, String printed) throws IOException {
        assertPrints(language("", "s", inRule), written, printed);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            s⟨x ← v⟩ means s[v/x] ¦ s[1/x, 2/y] ¦ s⟨x ← 1, y ← 2⟩
            put(s, x, v) means s[v/x] ¦ s[1/x, 2/y] ¦ put(put(s, x, 1), y, 2)
            [x/v] ∘ s means s[v/x] ¦ s[1/x](y) ¦ ([x/1] ∘ s)(y)
            ⌊v @ x⌋ means {x ↦ v} ¦ {x ↦ 1, y ↦ 2}.ω.Ω ¦ ⌊1 @ x, 2 @ y⌋.⌊⌋.Ω
            s x means s(x) ¦ s(x) + 1 ¦ s x + 1
            nil means Ω ¦ ω.Ω ¦ ω.nil
            t ▷ s means s.t ¦ ω.{x ↦ 1}.Ω ¦ Ω ▷ {x ↦ 1} ▷ ω
            yes means tt ¦ {x ↦ tt} ¦ {x ↦ yes}
            wrong means ⊥ ¦ ⊥ ¦ wrong
            """)
    void aDeclarationReplacesTheDefault(String notation, String written, String printed) throws IOException {
        assertPrints(language("notation " + notation + " and replaces it", "s[n/x]", "s"), written, printed);
    }

    @Test
    void aPlainNotationOnlyAddsUntilARuleUsesIt() throws IOException {
        assertPrints(language("notation s x means s(x)", "s", "s[s(x')/x]"), "s x", "s(x)");
        assertPrints(language("notation s ! x means s(x)", "s", "s[s ! x'/x]"), "s(x)", "s ! x");
    }

    @Test
    void eachSortKeepsTheUpdateThatItsRulesWrite() {
        LoadedLanguage language = Fixtures.language("small20");
        assertPrints(language, "μ[1/loc0]", "μ[loc0 ← 1]");
        assertPrints(language, "Y[x ← [int]]", "[x/[int]] ∘ Y");
    }

    @Test
    void aReplacedSpellingGoesIfItCouldBeMistaken() throws IOException {
        LoadedLanguage language = language("notation s[x/v] means s[v/x] and replaces it", "s[x/n]", "s");
        assertPrints(language, "s[x ↦ 1]", "s[x/1]");
        assertThatThrownBy(() -> Fixtures.term(language, Sort.ANY, "s[1/x]")).hasMessageStartingWith("does not parse");
    }

    @Test
    void messagesSolutionsAndListingsGoByTheRuleFile() throws IOException {
        String notation = "notation [x ↦ v] means {x ↦ v} and replaces it";
        language(notation, "s[x ↦ n]", "s");
        String rules = folder.resolve("course.rules").toString();
        Path answer = Files.writeString(
                folder.resolve("a.deriv"), "use course\n⟨y := 1, s⟩ → s[2/y] by set\n\n⟨y := 1, [y]⟩ → s by set\n");
        assertThat(Fixtures.small("check", answer.toString()).out())
                .contains("s[y ↦ 1]", "a frame is written [x ↦ 1, y ↦ 2]")
                .doesNotContain("[1/");
        assertThat(Fixtures.small("derive", "--language", rules, "⟨y := 1, {y ↦ 0}⟩ → ?")
                        .out())
                .contains("[y ↦ 1]");
        assertThat(Fixtures.small("rules", rules).out()).contains(notation);
    }
}
