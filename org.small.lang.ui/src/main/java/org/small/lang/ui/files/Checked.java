package org.small.lang.ui.files;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.small.lang.ide.Analysis;
import org.small.lang.ide.Fix;
import org.small.lang.ide.Problem;
import org.small.lang.model.text.Edit;
import org.small.lang.model.text.Span;

/** A text with its analysis. Not to be asked on the UI thread. */
public final class Checked {
    private final String text;
    private final Analysis analysis;
    private final Map<Problem, List<Fix>> fixes = new ConcurrentHashMap<>();

    Checked(String text, Analysis analysis) {
        this.text = text;
        this.analysis = analysis;
    }

    public String text() {
        return text;
    }

    public Analysis analysis() {
        return analysis;
    }

    /** Kept, since each fix costs a check, and a hover, Ctrl+1 and the Problems view all ask. */
    public List<Fix> fixes(Problem problem) {
        return fixes.computeIfAbsent(
                problem,
                key -> analysis.fixes(problem.span()).stream()
                        .filter(fix -> fix.problem().equals(problem))
                        .toList());
    }

    /** Those that hold the offset, or end at it. */
    public List<Problem> problemsAt(int offset) {
        return analysis.problems().stream()
                .filter(problem -> Regions.visible(problem.span(), text).contains(new Span(offset, offset)))
                .toList();
    }

    public Change change(List<Edit> edits) {
        return new Change(text, edits);
    }
}
