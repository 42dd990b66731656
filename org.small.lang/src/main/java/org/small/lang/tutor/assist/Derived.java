package org.small.lang.tutor.assist;

import java.util.List;
import java.util.Optional;
import org.small.lang.notation.message.Diagnostic;
import org.small.lang.notation.message.Message;

/** What came of asking for a derivation. */
public sealed interface Derived {
    /** A derivation file, without its `use` line. The note names a limit of the checker's that it passes. */
    record Found(String text, Optional<Message> note) implements Derived {}

    /** No result exists, or not the one that was asked for. */
    record Stuck(Message reason) implements Derived {}

    record OutOfSteps(int steps) implements Derived {}

    /** The run was given up, or goes round in a circle, and its language says what to show of it. */
    record Unending(Derived failure, String soFar) implements Derived {}

    /** It depends on an arbitrary value, or on a rule that cannot be searched. */
    record Undecided(Message reason) implements Derived {}

    /** The first of the readings, each written so that it has only one. */
    record Ambiguous(List<String> readings, boolean more) implements Derived {}

    /** The request is not one judgment, or has holes in its inputs that the search cannot fill. */
    record Faulty(List<Diagnostic> problems) implements Derived {}
}
