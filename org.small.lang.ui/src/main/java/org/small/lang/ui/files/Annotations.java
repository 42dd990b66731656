package org.small.lang.ui.files;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.IAnnotationModelExtension;
import org.small.lang.ide.Problem;
import org.small.lang.model.text.Source;
import org.small.lang.model.text.Span;
import org.small.lang.notation.message.Severity;

/** Problems of a file outside the workspace, which can bear no markers, as annotations in its editors. */
final class Annotations implements ProblemMarks {
    private final IAnnotationModel model;
    private Annotation[] shown = {};

    Annotations(IAnnotationModel model) {
        this.model = model;
    }

    @Override
    public void show(Source source, List<Problem> problems) {
        Map<Annotation, Position> added = new HashMap<>();
        for (Problem problem : problems) {
            Span span = Regions.visible(problem.span(), source.text());
            added.put(
                    new Annotation(type(problem.severity()), false, problem.message()),
                    new Position(span.start(), Regions.length(span)));
        }
        Background.onUiThread(() -> {
            if (model instanceof IAnnotationModelExtension batch) {
                batch.replaceAnnotations(shown, added);
                shown = added.keySet().toArray(Annotation[]::new);
            }
        });
    }

    private static String type(Severity severity) {
        return "org.eclipse.ui.workbench.texteditor."
                + switch (severity) {
                    case ERROR -> "error";
                    case WARNING -> "warning";
                    case GAP -> "info";
                };
    }
}
