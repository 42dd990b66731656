package org.small.lang.ui.files;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.runtime.CoreException;
import org.small.lang.ide.Problem;
import org.small.lang.model.text.Source;
import org.small.lang.model.text.Span;
import org.small.lang.notation.message.Severity;
import org.small.lang.ui.SmallPlugin;

/** Problems of a file in the workspace, as markers, which the Problems view lists too. */
public final class Markers implements ProblemMarks {
    private static final String TYPE = SmallPlugin.ID + ".problem";

    private final IFile file;
    private final Map<IMarker, Problem> shown = new ConcurrentHashMap<>();

    Markers(IFile file) {
        this.file = file;
    }

    public Optional<Problem> problemOf(IMarker marker) {
        return Optional.ofNullable(shown.get(marker));
    }

    @Override
    public void show(Source source, List<Problem> problems) {
        try {
            file.getWorkspace().run(monitor -> replace(source, problems), null, IWorkspace.AVOID_UPDATE, null);
        } catch (CoreException failure) {
            // A file may be deleted while it is being checked.
            if (file.isAccessible()) {
                Background.log(failure);
            }
        }
    }

    private void replace(Source source, List<Problem> problems) throws CoreException {
        shown.clear();
        file.deleteMarkers(TYPE, true, IResource.DEPTH_ZERO);
        for (Problem problem : problems) {
            Span span = Regions.visible(problem.span(), source.text());
            Map<String, Object> attributes = Map.of(
                    IMarker.MESSAGE, problem.message(),
                    IMarker.SEVERITY, severity(problem.severity()),
                    IMarker.CHAR_START, span.start(),
                    IMarker.CHAR_END, span.end(),
                    IMarker.LINE_NUMBER, source.position(span.start()).line());
            shown.put(
                    file.createMarker(SmallPlugin.ID + "." + problem.severity().id(), attributes), problem);
        }
    }

    private static int severity(Severity severity) {
        return switch (severity) {
            case ERROR -> IMarker.SEVERITY_ERROR;
            case WARNING -> IMarker.SEVERITY_WARNING;
            case GAP -> IMarker.SEVERITY_INFO;
        };
    }
}
