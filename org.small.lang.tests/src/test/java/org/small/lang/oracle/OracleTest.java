package org.small.lang.oracle;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.small.lang.oracle.Exercises.Kind;
import org.small.lang.oracle.Small.Outcome;

/** Whatever Small calls correct holds in every model that the oracle tries. See docs/soundness.md. */
class OracleTest {
    private static final long SEED = Long.getLong("oracle.seed", 1);
    private static final int ROUNDS = Integer.getInteger("oracle.rounds", 20);
    /** A campaign may end by the clock, before its rounds are over. */
    private static final Duration LONGEST = Duration.ofSeconds(Integer.getInteger("oracle.seconds", Integer.MAX_VALUE));

    private static final int FILES_OF_A_KIND = 3;
    private static final int MOST_SHOWN = 10;
    /** Of each kind, Small must accept this share of the files, and refuse this share. */
    private static final double SMALLEST_SHARE = 0.1;
    /** Of each kind, the oracle must refute so many of the refused files, to show that it can. */
    private static final int FEWEST_REFUTED = 3;

    /** What became of the files of one kind. */
    private static final class Tally {
        private int accepted;
        private int refused;
        private int refuted;

        boolean isTelling() {
            return Math.min(accepted, refused) >= SMALLEST_SHARE * (accepted + refused) && refuted >= FEWEST_REFUTED;
        }

        @Override
        public String toString() {
            return accepted + " accepted, " + refused + " refused";
        }
    }

    private final Map<Kind, Tally> tallies = new EnumMap<>(Kind.class);
    private final List<String> faults = new ArrayList<>();
    private Small small;

    @BeforeEach
    void start(@TempDir Path folder) {
        small = new Small(folder);
    }

    @Test
    void inJavaCommands() {
        run(JavaPrograms::new, EnumSet.allOf(Kind.class));
    }

    @Test
    void inRandomLanguages() {
        run(RandomLanguage::new, EnumSet.complementOf(EnumSet.of(Kind.EQUATION)));
    }

    private void run(Function<Dice, Subject> subjects, Set<Kind> kinds) {
        Instant end = Instant.now().plus(LONGEST);
        long seed = SEED;
        while (seed < SEED + ROUNDS
                && faults.size() < MOST_SHOWN
                && Instant.now().isBefore(end)) {
            round(seed++, subjects, kinds);
        }
        System.out.println("Seeds " + SEED + " to " + (seed - 1) + ":");
        tallies.forEach((kind, tally) -> System.out.println(kind + ": " + tally));
        assertThat(faults).withFailMessage(() -> String.join("", faults)).isEmpty();
        assertThat(tallies).containsOnlyKeys(kinds);
        assertThat(tallies.values()).as("%s", tallies).allMatch(Tally::isTelling);
    }

    /** A round depends on its seed alone, so one that fails can be run by itself. */
    private void round(long seed, Function<Dice, Subject> subjects, Set<Kind> kinds) {
        Dice dice = new Dice(seed);
        Subject subject = subjects.apply(dice);
        Interpreter interpreter = new Interpreter(subject.language());
        Exercises exercises = new Exercises(subject, interpreter, dice, small);
        for (Kind kind : kinds) {
            for (int i = 0; i < FILES_OF_A_KIND; i++) {
                Optional<Exercise> exercise = exercises.draw(kind);
                if (exercise.isPresent() && !judge(exercise.get(), kind, interpreter)) {
                    faults.add("\n=== Seed " + seed + ", " + kind + ": " + describe(shrunk(exercise.get())));
                }
            }
        }
    }

    /** Counts the file, and says whether Small's verdict can stand. */
    private boolean judge(Exercise exercise, Kind kind, Interpreter interpreter) {
        Outcome outcome = small.check(exercise);
        Tally tally = tallies.computeIfAbsent(kind, it -> new Tally());
        if (outcome == Outcome.ACCEPTED) {
            tally.accepted++;
            return exercise.refute(interpreter).isEmpty();
        }
        tally.refused++;
        if (tally.refuted < FEWEST_REFUTED && exercise.refute(interpreter).isPresent()) {
            tally.refuted++;
        }
        return outcome == Outcome.REFUSED;
    }

    private Optional<String> fault(Exercise exercise) {
        return switch (small.check(exercise)) {
            case ACCEPTED ->
                exercise.refute(new Interpreter(exercise.language())).map(why -> "correct, but " + why);
            case CRASHED -> Optional.of("an internal error");
            case REFUSED -> Optional.empty();
        };
    }

    private Exercise shrunk(Exercise exercise) {
        return exercise.smaller().stream()
                .filter(it -> fault(it).isPresent())
                .findFirst()
                .map(this::shrunk)
                .orElse(exercise);
    }

    private String describe(Exercise exercise) {
        return fault(exercise).orElse("a verdict that does not repeat") + "\n" + exercise.text()
                + exercise.language()
                        .ruleFile()
                        .map(rules -> "--- its rule file\n" + rules)
                        .orElse("");
    }
}
