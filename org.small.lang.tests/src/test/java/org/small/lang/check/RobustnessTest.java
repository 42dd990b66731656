package org.small.lang.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.small.lang.Fixtures;
import org.small.lang.notation.message.Catalogue;
import org.small.lang.notation.message.Code;
import org.small.lang.notation.message.Diagnostic;
import org.small.lang.rules.load.Languages;
import org.small.lang.rules.load.Origin;

/** Damaged and outsized input gets a verdict, and never a fault of the checker's own. */
class RobustnessTest {
    private static final List<String> TEXTS =
            ValidDerivationsTest.cases().map(Fixtures::read).toList();
    private static final List<String> RULES = Stream.of(
                    Fixtures.ROOT.resolve("languages"), Fixtures.CASES.resolve("teacher"))
            .flatMap(folder -> Fixtures.files(folder, ".rules").stream())
            .map(Fixtures::read)
            .toList();
    private static final List<String> SCRAPS = List.of(
            "{",
            "}",
            "(",
            ")",
            "[",
            "]",
            "?",
            ",",
            ";",
            ":",
            "=",
            "\n",
            "\n\n",
            " by ",
            "→",
            "↛",
            "\\",
            "\"",
            "(*",
            "/*",
            "(d1):",
            "let ",
            "assume ",
            "exercise ",
            "σ",
            "⊥",
            "𝓔⟦",
            "-",
            " | ",
            "_{",
            "0",
            "\uD835",
            "---");

    private static String damage(List<String> texts, Random random) {
        StringBuilder text = new StringBuilder(texts.get(random.nextInt(texts.size())));
        for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
            int at = random.nextInt(text.length());
            int end = Math.min(text.length(), at + random.nextInt(12));
            switch (random.nextInt(4)) {
                case 0 -> text.delete(at, end);
                case 1 -> text.insert(random.nextInt(text.length()), text.substring(at, end));
                case 2 -> text.replace(at, at + 1, SCRAPS.get(random.nextInt(SCRAPS.size())));
                default -> text.insert(at, SCRAPS.get(random.nextInt(SCRAPS.size())));
            }
        }
        return text.toString();
    }

    private static void assertWorded(String text, List<Diagnostic> diagnostics) {
        Catalogue english = Catalogue.english();
        for (Diagnostic diagnostic : diagnostics) {
            String worded = english.text(diagnostic.message())
                    + english.label(diagnostic)
                    + english.help(diagnostic)
                    + diagnostic.end();
            assertThat(diagnostic.code()).as("%s%n%s", worded, text).isNotEqualTo(Code.INTERNAL_ERROR);
        }
    }

    @Property(seed = "20060", tries = 1500)
    void damagedDerivationsGetAVerdict(@ForAll Random random) {
        String text = damage(TEXTS, random);
        assertWorded(
                text,
                Fixtures.check(text, Optional.of(Fixtures.CASES.resolve("teacher")))
                        .diagnostics());
    }

    @Property(seed = "20061", tries = 400)
    void damagedRuleFilesLoadOrGetMessages(@ForAll Random random) throws IOException {
        String text = damage(RULES, random);
        Path file = Files.write(Files.createTempFile("damaged", ".rules"), text.getBytes(StandardCharsets.UTF_8));
        try {
            if (new Languages().load(new Origin.OnDisk(file)) instanceof Languages.Broken broken) {
                assertThat(broken.problems()).isNotEmpty();
                assertWorded(text, broken.problems());
            }
        } finally {
            Files.delete(file);
        }
    }

    @Test
    void aChainOfThousandsOfLabelsIsOrdinary() {
        StringBuilder text =
                new StringBuilder("use java-commands\nlet W = while (x > 0) x = x - 1;\nlet σ0 = {x ↦ 0}.Ω\n");
        text.append("(d0): ⟨W, σ0⟩ →com { (com_while-ff), 𝓔⟦x > 0⟧σ0 = ff } σ0\n");
        for (int i = 1; i <= 3_000; i++) {
            text.append(
                    ("(d#): ⟨W, σ0[#/x]⟩ →com { (com_while-tt), 𝓔⟦x > 0⟧σ0[#/x] = tt, (com_=): 𝓔⟦x - 1⟧σ0[#/x] = @,"
                                    + " ⟨x = x - 1;, σ0[#/x]⟩ →com σ0[@/x], (d@): ⟨W, σ0[@/x]⟩ →com σ0 } σ0\n")
                            .replace("#", "" + i)
                            .replace("@", "" + (i - 1)));
        }
        assertThat(Fixtures.check(text.toString()).verdict()).isEqualTo(Verdict.CORRECT);
        assertThat(Fixtures.check(text.toString().replace("σ0[1500/x] = 1499", "σ0[1500/x] = 1498"))
                        .verdict())
                .isEqualTo(Verdict.INCORRECT);
    }

    @Test
    void longPhrasesAreOrdinary() {
        String sum = "1" + " + 1".repeat(19_999);
        String text = "use java-commands\nlet E = " + sum
                + "\n⟨x = E;, σ⟩ →com { (com_=), 𝓔⟦E⟧σ = 20000 } σ[20000/x]\n\n" + "⟨while (false) {"
                + "x = 1;\n".repeat(20_000) + "}, σ⟩ →com { (com_while-ff), 𝓔⟦false⟧σ = ff } σ";
        assertThat(Fixtures.check(text).verdict()).isEqualTo(Verdict.CORRECT);
        assertThat(Fixtures.check(text.replace("20000", "19999")).verdict()).isEqualTo(Verdict.INCORRECT);
    }

    static Stream<Arguments> pastALimit() {
        String doubling = IntStream.range(0, 40)
                .mapToObj(i -> "let E" + (i + 1) + " = (E" + i + ") + (E" + i + ")\n")
                .collect(Collectors.joining());
        return Stream.of(
                Arguments.of("limit.nesting", "use exp\n" + "(".repeat(2_001) + "1" + ")".repeat(2_001) + " →exp 1"),
                Arguments.of("limit.nesting", "use exp\n" + "1 →exp 1 by exp_n {".repeat(2_001)),
                Arguments.of("limit.digits", "use exp\n1 →exp " + "9".repeat(10_001)),
                Arguments.of("limit.parsing", "use exp-simple\n1" + "+1".repeat(400) + " → 1"),
                Arguments.of("limit.term-size", "use exp\nlet E0 = 1\n" + doubling + "E40 →exp 1"),
                Arguments.of("limit.written-steps", "use exp\n" + "1 →exp 1 by exp_n\n".repeat(100_001)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("pastALimit")
    void aLimitIsNamed(String key, String text) {
        Report report = Fixtures.check(text);
        assertThat(report.verdict()).isEqualTo(Verdict.UNREADABLE);
        assertThat(report.diagnostics()).map(it -> it.message().key()).containsExactly(key);
    }
}
