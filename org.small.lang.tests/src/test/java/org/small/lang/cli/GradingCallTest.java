package org.small.lang.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.small.lang.grading.gradebook.ClassGrading;
import org.small.lang.grading.gradebook.GradingOutcome;
import org.small.lang.grading.gradebook.GradingProgress;
import org.small.lang.grading.gradebook.GradingRequest;
import org.small.lang.notation.message.Catalogue;

/** The one call by which every front end grades a class. */
class GradingCallTest {
    private static final int STUDENTS = 6;

    private final ClassGrading grading = ClassGrading.create();
    private Classroom room;

    /** Cancels once so many students have their marks. */
    private static final class Watcher implements GradingProgress {
        private final int patience;
        private int students;
        private int graded;

        Watcher(int patience) {
            this.patience = patience;
        }

        @Override
        public void started(int found) {
            students = found;
        }

        @Override
        public void graded() {
            graded++;
        }

        @Override
        public boolean isCancelled() {
            return graded >= patience;
        }
    }

    @BeforeEach
    void setUp(@TempDir Path folder) throws IOException {
        room = new Classroom(folder);
        for (int i = 0; i < STUDENTS; i++) {
            room.write("in/s" + i + ".txt", Classroom.RIGHT);
        }
    }

    private GradingOutcome grade(String out, Watcher watcher) {
        return grading.grade(
                GradingRequest.of(room.path("a.sheet"), room.path("in"), room.path(out), Catalogue.english()), watcher);
    }

    @Test
    void reportsEachStudentAndWritesWhatTheCommandLineDoes() throws IOException {
        Watcher watcher = new Watcher(STUDENTS + 1);
        assertThat(grade("out", watcher)).isInstanceOf(GradingOutcome.Graded.class);
        assertThat(watcher.students).isEqualTo(STUDENTS).isEqualTo(watcher.graded);
        Map<Path, String> byCall = room.results();
        assertThat(room.grade("in").status()).isZero();
        assertThat(room.results()).isEqualTo(byCall);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, STUDENTS})
    void aCancelledGradingWritesNothing(int patience) throws IOException {
        assertThat(grade("new/out", new Watcher(patience))).isEqualTo(new GradingOutcome.Cancelled());
        assertThat(room.path("new")).doesNotExist();
        room.grade("in");
        room.write("in/s0.txt", Classroom.SLIP);
        Map<Path, String> before = room.results();
        assertThat(grade("out", new Watcher(patience))).isEqualTo(new GradingOutcome.Cancelled());
        assertThat(room.results()).isEqualTo(before);
    }

    @Test
    void aBrokenSheetIsAnOutcome() throws IOException {
        room.write("a.sheet", "use no-such-language\nexercise 1 points 1\n  derive 1\n");
        assertThat(grade("out", new Watcher(1))).isInstanceOf(GradingOutcome.BrokenSheet.class);
        assertThat(room.path("out")).doesNotExist();
    }
}
