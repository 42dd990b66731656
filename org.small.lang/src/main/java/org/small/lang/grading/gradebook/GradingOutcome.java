package org.small.lang.grading.gradebook;

import java.nio.file.Path;
import java.util.List;
import org.small.lang.notation.message.Diagnostic;
import org.small.lang.notation.message.Message;

/** How a grading ended. Only {@link Graded} has changed anything on the disk. */
public sealed interface GradingOutcome {
    /** The summary is what to tell the teacher, a line for each message. */
    record Graded(List<Message> summary, List<Message> warnings, Path classPage) implements GradingOutcome {}

    record BrokenSheet(List<Diagnostic> problems) implements GradingOutcome {}

    /** The reason names the cause, and how to go on. */
    record Refused(Message reason) implements GradingOutcome {}

    record Cancelled() implements GradingOutcome {}
}
