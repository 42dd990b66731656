package org.small.lang.ide;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.small.lang.model.text.Edit;
import org.small.lang.notation.message.Code;
import org.small.lang.notation.message.Diagnostic;
import org.small.lang.tutor.assist.Goal;
import org.small.lang.tutor.assist.StepEdits;

/**
 * Tries a fix on a copy of the text. A corrected value shows up the steps that took the wrong one on, so those are
 * repaired in turn. The fix passes if its problem is gone, no comment is, and each error that is left was there before.
 */
final class Trial {

    private static final int MOST_ROUNDS = 24;

    /** The change, and whether it goes beyond the edits that were tried. */
    record Passed(Edit edit, boolean wentOn) {}

    private record Mark(Code code, int start) {}

    private CheckedDerivations current;
    private Set<Mark> known;

    private Trial(CheckedDerivations file, Diagnostic problem) {
        this.current = file;
        this.known = file.diagnostics().stream()
                .filter(it -> it.isError() && !it.equals(problem))
                .map(Trial::mark)
                .collect(Collectors.toSet());
    }

    static Optional<Passed> of(CheckedDerivations file, Diagnostic problem, List<Edit> edits, boolean mayGoOn) {
        Trial trial = new Trial(file, problem);
        List<Edit> next = edits;
        for (int round = 0; round < (mayGoOn ? MOST_ROUNDS : 1) && !next.isEmpty(); round++) {
            trial.apply(next);
            Optional<Diagnostic> added = trial.current.diagnostics().stream()
                    .filter(it -> it.isError() && !trial.known.contains(mark(it)))
                    .findFirst();
            if (added.isEmpty()) {
                boolean wentOn = round > 0;
                return trial.change(file).map(edit -> new Passed(edit, wentOn));
            }
            next = trial.repair(added.get()).stream().toList();
        }
        return Optional.empty();
    }

    private static Mark mark(Diagnostic finding) {
        return new Mark(finding.code(), finding.span().start());
    }

    private void apply(List<Edit> plain) {
        List<Edit> edits =
                plain.stream().map(edit -> edit.withLineEnds(current.source())).toList();
        known = known.stream()
                .map(mark -> new Mark(mark.code(), moved(mark.start(), edits)))
                .collect(Collectors.toSet());
        current = current.with(Edit.apply(edits, current.source().text()));
    }

    private static int moved(int offset, List<Edit> edits) {
        return offset
                + edits.stream()
                        .filter(edit -> edit.span().end() <= offset)
                        .mapToInt(edit -> edit.text().length() - edit.span().length())
                        .sum();
    }

    private Optional<Edit> repair(Diagnostic error) {
        return Goal.everyOf(current.report()).stream()
                .filter(goal -> goal.isConclusion() && goal.step().findings().contains(error))
                .flatMap(goal -> goal.step().outcome().repairs().stream()
                        .filter(repair -> repair.mends(error))
                        .flatMap(repair -> new StepEdits(goal, current.document()).repaired(repair).stream()))
                .findFirst();
    }

    private Optional<Edit> change(CheckedDerivations before) {
        String old = before.source().text();
        String changed = current.source().text();
        boolean better = !changed.equals(old)
                && errors(current) <= errors(before)
                && comments(current).equals(comments(before));
        return better ? Optional.of(Edit.between(old, changed, Optional.empty())) : Optional.empty();
    }

    private static long errors(CheckedDerivations file) {
        return file.diagnostics().stream().filter(Diagnostic::isError).count();
    }

    private static List<String> comments(CheckedDerivations file) {
        return file.document().plain().comments().stream()
                .map(file.source()::text)
                .toList();
    }
}
