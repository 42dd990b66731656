package org.small.lang;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.small.lang.check.Report;
import org.small.lang.check.Verdict;
import org.small.lang.derivation.Exercise;
import org.small.lang.kernel.Kernel;
import org.small.lang.language.Language;
import org.small.lang.load.Languages;
import org.small.lang.load.LoadedLanguage;
import org.small.lang.search.Answer;
import org.small.lang.search.RandomTerms;
import org.small.lang.search.Search;
import org.small.lang.syntax.Printer;
import org.small.lang.syntax.Spelling;
import org.small.lang.term.Node;

/** Random questions in every bundled language, most of which have an answer. */
public final class Questions {
    public record Question(LoadedLanguage language, Node goal) {
        public String text(Spelling spelling) {
            return new Printer(language.language().vocabulary(), spelling).print(goal);
        }

        public void assertDerivedIn(Report report) {
            assertThat(report.verdict()).as(report.source().text()).isEqualTo(Verdict.CORRECT);
            Exercise exercise = report.exercises().get(0);
            assertThat(exercise.kernel()
                            .evaluator()
                            .mayEqual(
                                    exercise.roots()
                                            .get(0)
                                            .steps()
                                            .get(0)
                                            .claim()
                                            .term(),
                                    goal))
                    .isTrue();
        }

        public String use() {
            return "use " + language.language().name() + "\n";
        }
    }

    private static final int MOST_GOALS = 400;

    private Questions() {}

    /** Draws judgments until one has a derivation of several steps. */
    public static Question solvable(Random random) {
        LoadedLanguage loaded = Fixtures.language(
                Languages.bundled().get(random.nextInt(Languages.bundled().size())));
        Language language = loaded.language();
        while (true) {
            Node drawn =
                    new RandomTerms(language.vocabulary(), random, List.of("x", "n")).judgment(2 + random.nextInt(3));
            Node goal = language.judgment(drawn).question(drawn);
            Answer answer = new Search(Kernel.of(language), List.of(), MOST_GOALS).solve(goal);
            if (answer.theorems().stream()
                    .flatMap(it -> it.premises().stream())
                    .anyMatch(it -> !it.premises().isEmpty())) {
                return new Question(loaded, goal);
            }
        }
    }
}
