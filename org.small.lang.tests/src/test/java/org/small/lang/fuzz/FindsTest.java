package org.small.lang.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.small.lang.Fixtures;
import org.small.lang.answer.layout.BlockCutter;
import org.small.lang.answer.written.Block;
import org.small.lang.grading.sheet.Sheets;
import org.small.lang.model.limit.DeepStack;
import org.small.lang.model.text.PlainText;
import org.small.lang.model.text.Source;
import org.small.lang.notation.source.Document;
import org.small.lang.rules.load.Languages;
import org.small.lang.rules.load.Origin;

/** What once crashed or hung a stage, cut down to size. */
class FindsTest {
    @Test
    void aKeywordOfARuleFileMayHoldAnInvisibleCharacter(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("a.rules"), "language a\nsyntax\n  E ∈ Exp ::= 0 | E + E\nprecedence\n  le\u200Bft +\n");
        assertThat(new Languages().load(new Origin.OnDisk(file))).isInstanceOf(Languages.Loaded.class);
    }

    @Test
    void aKeywordOfASheetMayHoldAnInvisibleCharacter() {
        Source sheet = new Source("a.sheet", "use exp\nexercise 1 points 1\n  De\u200Brive 1 → ?\n");
        assertThat(new Sheets(Fixtures.LANGUAGES).load(sheet, Optional.empty())).isInstanceOf(Sheets.Loaded.class);
    }

    static Stream<Arguments> endlessLookingAhead() {
        return Stream.of(
                Arguments.of(Target.DERIV_OUTLINE, "", "case a,\n"),
                Arguments.of(Target.DERIV_OUTLINE, "prove a ≡ b\n", "case a: "));
    }

    @ParameterizedTest(name = "{0} {2}")
    @MethodSource("endlessLookingAhead")
    void lookingAheadFromEverywherePassesALimit(Target target, String start, String unit) {
        assertThat(target.run((start + unit.repeat(20) + "x").getBytes(StandardCharsets.UTF_8)))
                .isTrue();
        assertThat(target.run((start + unit.repeat(30_000) + "x").getBytes(StandardCharsets.UTF_8)))
                .isFalse();
    }

    @Test
    void aLongLineThatOnlyLooksLikeAProofIsOrdinary() {
        Document document = Document.of(new Source("a.deriv", "prove [".repeat(30_000)), Fixtures.WORK);
        assertThat(DeepStack.call(() -> BlockCutter.cut(document, (use, exercise) -> Optional.empty()))
                        .blocks())
                .hasSize(1)
                .allMatch(Block.Derivation.class::isInstance);
    }

    @Test
    void aLongParagraphOfARuleFileIsOrdinary() {
        Document document = Document.of(new Source("a.rules", "syntax\n" + "a\n".repeat(50_000)), Fixtures.WORK);
        assertThat(Languages.outline(document).getDeclarations()).hasSize(1);
    }

    @Test
    void aLongSummaryIsOrdinary() {
        Document document =
                Document.of(new Source("a.rules", "language a\n" + "\"a\"\n".repeat(30_000)), Fixtures.WORK);
        assertThat(Languages.outline(document).getDeclarations()).hasSize(1);
    }

    @Test
    void aLongSheetIsOrdinary() {
        Document document = Document.of(new Source("a.sheet", "text \"a\"\n".repeat(50_000)), Fixtures.WORK);
        assertThat(Sheets.outline(document).getStatements()).hasSize(50_000);
    }

    @Test
    void longRunsBecomePlainText() {
        int many = 500_000;
        assertThat(PlainText.of("a" + "₀".repeat(many)).text())
                .startsWith("a00")
                .hasSize(many + 1);
        assertThat(PlainText.of("(*a".repeat(many) + ")".repeat(many)).unclosedComments())
                .hasSize(1);
        assertThat(PlainText.of("def $a ".repeat(many)).text()).endsWith("def $a__" + many + " ");
    }
}
