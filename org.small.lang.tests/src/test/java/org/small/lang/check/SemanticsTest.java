package org.small.lang.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.small.lang.Fixtures;
import org.small.lang.grading.sheet.Question;
import org.small.lang.grading.sheet.Sheet;
import org.small.lang.grading.sheet.Sheets;
import org.small.lang.grading.sheet.Task;
import org.small.lang.logic.kernel.Kernel;
import org.small.lang.logic.kernel.Theorem;
import org.small.lang.logic.search.Search;
import org.small.lang.model.language.Language;
import org.small.lang.model.term.Node;
import org.small.lang.model.term.Sort;
import org.small.lang.model.term.Term;
import org.small.lang.notation.syntax.Printer;
import org.small.lang.notation.syntax.Spelling;
import org.small.lang.rules.load.Languages;
import org.small.lang.rules.load.LoadedLanguage;
import org.small.lang.tutor.assist.GoalSolver;

/** What the course's texts say of their languages as a whole. */
class SemanticsTest {

    private static final int MOST_STEPS = 2_000;

    @Test
    void theSmallStepsEndWhereTheBigStepDoes() {
        LoadedLanguage loaded = Fixtures.language("imp-small-step");
        Language language = loaded.language();
        Node start = (Node) Kernel.of(language, Fixtures.WORK)
                .evaluator()
                .value(Fixtures.term(
                        loaded, Sort.JUDGMENT, "𝓒(skip, {x ↦ loc0, y ↦ loc1}, {loc0 ↦ 0, loc1 ↦ 2}) = ?"));
        Node step = (Node) Fixtures.term(loaded, Sort.JUDGMENT, "⟨skip, ω, ω⟩ → ⟨?, ?, ?⟩");
        Random random = new Random(1981);
        int longRuns = 0;
        for (int i = 0; i < 400; i++) {
            Term command = Fixtures.term(loaded, start.form().parameter(0), "cseq(skip, " + command(random, 3) + ")");
            GoalSolver.Run big = run(language, start.with(0, command));
            GoalSolver.Run small = run(
                    language, step.with(0, command).with(1, start.argument(1)).with(2, start.argument(2)));
            Optional<Node> end = small.steps().stream()
                    .reduce((earlier, later) -> later)
                    .map(Theorem::judgment)
                    .filter(last -> last.argument(3).equals(start.argument(0)));
            if (big.doubt().isEmpty() && small.doubt().isEmpty()) {
                assertThat(end.map(last -> last.argument(5)))
                        .as(command.toString())
                        .isEqualTo(big.steps().stream()
                                .findFirst()
                                .map(it -> it.judgment().argument(3)));
                longRuns += end.isPresent() && small.steps().size() > 8 ? 1 : 0;
            }
        }
        assertThat(longRuns).isGreaterThan(30);
    }

    private static GoalSolver.Run run(Language language, Node question) {
        Kernel kernel = Kernel.of(language, Fixtures.WORK);
        return new GoalSolver(kernel, new Search(kernel, MOST_STEPS), MOST_STEPS).solve(question);
    }

    /** Most end, some are stuck at a subtraction, and some never end. */
    private static String command(Random random, int depth) {
        String x = random.nextBoolean() ? "x" : "y";
        String guard = "less(val(%s), %d)".formatted(x, random.nextInt(5));
        return switch (depth == 0 ? 0 : random.nextInt(4)) {
            case 0 ->
                "assign(%s, %s(val(%s), 1))"
                        .formatted(x, random.nextInt(4) == 0 ? "minus" : "plus", random.nextBoolean() ? "x" : "y");
            case 1 -> "cseq(%s, %s)".formatted(command(random, depth - 1), command(random, depth - 1));
            case 2 -> "ifthenelse(%s, %s, %s)".formatted(guard, command(random, depth - 1), command(random, depth - 1));
            default ->
                "while(%s, cseq(%s, assign(%s, plus(val(%s), 1))))".formatted(guard, command(random, depth - 1), x, x);
        };
    }

    @Test
    void anyTwoVariantsOfSmallDifferOnAProgramThatBothSheetsHave() {
        List<String> variants = Languages.bundled().stream()
                .filter(name -> name.matches("small(-.*)?"))
                .toList();
        Map<String, Map<List<String>, String>> results = new HashMap<>();
        for (String variant : variants) {
            Sheet sheet = ((Sheets.Loaded) new Sheets(Fixtures.LANGUAGES)
                            .load(Fixtures.ROOT.resolve("exercises/%s/%s.sheet".formatted(variant, variant)), variant))
                    .sheet();
            Printer printer = new Printer(Fixtures.language(variant).language().vocabulary(), Spelling.PRINTED);
            results.put(
                    variant,
                    sheet.questions().stream()
                            .filter(it -> String.join("", it.statements()).startsWith("let Pr = program"))
                            .collect(Collectors.toMap(
                                    Question::statements,
                                    it -> printer.print(((Task.Derive) it.task())
                                            .solution()
                                            .get(0)
                                            .judgment()
                                            .argument(2)))));
        }
        assertThat(results.values())
                .hasSize(6)
                .doesNotHaveDuplicates()
                .allMatch(it -> it.keySet().equals(results.get("small").keySet()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', textBlock = """
            while True do (x := x + 1; output x * x) ¦ out of steps: ¦ so far: [1, 4, 9, 16, 25,
            output 7; again: output 8; goto again    ¦ out of steps: ¦ so far: [7, 8, 8, 8,
            output 7; while True do x := 0           ¦ stuck:        ¦ so far: [7]
            """)
    void aProgramThatNeverEndsShowsItsOutputSoFar(String body, String kind, String output) {
        Fixtures.Run run = Fixtures.small(
                "derive",
                "--language",
                "small",
                "--max-steps",
                "500",
                "𝓟(program begin var x = 0; " + body + " end) [] = ?");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).startsWith(kind).contains(output);
    }

    @Test
    void small20AsksForThePremisesOfItsRules(@TempDir Path folder) throws IOException {
        Path premises = Fixtures.ROOT.resolve("exercises/small20/premises");
        String sheet = premises.resolve("premises.sheet").toString();
        String solution = Fixtures.read(premises.resolve("answers.deriv"));
        assertThat(Fixtures.small(
                                "check",
                                "--sheet",
                                sheet,
                                premises.resolve("answers.deriv").toString())
                        .status())
                .isZero();
        for (String twin : List.of(
                solution.replace("N > 0", ""),
                solution.replace("t = t_e", ""),
                solution.replace("▷(μ, 1)", "▷(μ, 2)"))) {
            assertThat(Fixtures.small(
                                    "check",
                                    "--sheet",
                                    sheet,
                                    Files.writeString(folder.resolve("twin.deriv"), twin)
                                            .toString())
                            .out())
                    .contains("rules-differ");
        }
    }
}
