package org.small.lang.check;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.small.lang.answer.step.Exercise;
import org.small.lang.answer.step.Proof;
import org.small.lang.answer.written.WrittenAnswer;
import org.small.lang.model.text.Source;
import org.small.lang.notation.message.Diagnostic;

/**
 * All that is known of one file.
 *
 * @param diagnostics in the order of the text
 * @param written the tree that was checked, with its lines of prose
 */
public record Report(
        Source source,
        Verdict verdict,
        List<Diagnostic> diagnostics,
        List<Exercise> exercises,
        List<Proof> proofs,
        Optional<WrittenAnswer> written) {

    public Report(
            Source source,
            Verdict verdict,
            List<Diagnostic> diagnostics,
            List<Exercise> exercises,
            List<Proof> proofs) {
        this(source, verdict, diagnostics, exercises, proofs, Optional.empty());
    }

    /** They are about the whole file, so they come first. */
    Report withWarnings(List<Diagnostic> warnings) {
        List<Diagnostic> all =
                Stream.concat(warnings.stream(), diagnostics.stream()).toList();
        return new Report(source, verdict, all, exercises, proofs, written);
    }

    /** Without the derivations, which take most of the memory. */
    public Report findingsOnly() {
        return new Report(source, verdict, diagnostics, List.of(), List.of());
    }

    public static Report unreadable(Diagnostic reason) {
        return new Report(reason.source(), Verdict.UNREADABLE, List.of(reason), List.of(), List.of());
    }
}
