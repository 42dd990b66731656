package org.small.lang.grading.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.small.lang.Fixtures;
import org.small.lang.model.language.Rule;
import org.small.lang.rules.load.Languages;
import org.small.lang.rules.load.LoadedLanguage;

/**
 * The measure of docs/marks.md, on a seeded sample of the bundled rules. `-Dmutants=all` takes every rule, and
 * `-Dmutants=REGEX` those whose `language rule` matches. The product never sees a mutant while it draws the teacher's
 * questions. A mutant differs in behaviour if the product finds a difference, or else a much larger draw does.
 */
class MutantsTest {
    private static final int SAMPLE = 8;
    private static final long OTHER_SEED = 1_000_003;
    private static final int LARGER = 5;

    private record Subject(LoadedLanguage language, Rule rule) {
        @Override
        public String toString() {
            return language.language().name() + " " + rule.name();
        }
    }

    private int toldApart;
    private int alike;
    private final List<String> missed = new ArrayList<>();

    /** A rule that several languages share is taken once. One that leaves a value open cannot be set on a sheet. */
    private static List<Subject> subjects() {
        Set<String> seen = new HashSet<>();
        List<Subject> subjects = new ArrayList<>();
        for (String name : Languages.bundled()) {
            LoadedLanguage language = Fixtures.language(name);
            for (Rule rule : language.language().rules()) {
                if (rule.directed() && seen.add(rule.name() + new Mutants(language, rule).text(rule))) {
                    subjects.add(new Subject(language, rule));
                }
            }
        }
        Collections.shuffle(subjects, new Random(1));
        String wanted = System.getProperty("mutants");
        return wanted == null
                ? subjects.subList(0, SAMPLE)
                : subjects.stream()
                        .filter(it -> wanted.equals("all") || it.toString().matches(wanted))
                        .toList();
    }

    @Test
    void tellsApartNearlyEveryMutantThatBehavesOtherwise() {
        List<Subject> subjects = subjects();
        for (int done = 1; done <= subjects.size(); done++) {
            measure(subjects.get(done - 1));
            System.out.printf(
                    "%d of %d rules: %d mutants told apart, %d missed, %d alike in both draws%n",
                    done, subjects.size(), toldApart, missed.size(), alike);
        }
        assertThat((double) toldApart / (toldApart + missed.size()))
                .as(String.join("\n", missed))
                .isGreaterThanOrEqualTo(0.98);
    }

    private void measure(Subject subject) {
        List<Rule> rules = List.of(subject.rule());
        RuleComparison product = new RuleComparison(subject.language().language(), rules);
        RuleComparison larger = new RuleComparison(subject.language().language(), rules, OTHER_SEED, LARGER);
        if (!product.isPossible()) {
            System.out.println("never applied " + subject);
        }
        Mutants mutants = new Mutants(subject.language(), subject.rule());
        for (Rule mutant : mutants.all()) {
            if (product.compare(List.of(mutant)).difference().isPresent()) {
                toldApart++;
            } else {
                boolean differs = larger.compare(List.of(mutant)).difference().isPresent();
                String line = subject + ": " + mutants.text(mutant);
                alike += differs ? 0 : 1;
                missed.addAll(differs ? List.of(line) : List.of());
                System.out.println((differs ? "missed " : "alike ") + line);
            }
        }
    }
}
