package org.small.lang.ui.editor;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IMarker;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IMarkerResolutionGenerator2;
import org.small.lang.ide.Problem;
import org.small.lang.ui.SmallPlugin;
import org.small.lang.ui.files.Background;
import org.small.lang.ui.files.Markers;
import org.small.lang.ui.files.OpenFile;

/** The fixes for a marker. The Problems view, the hover and Ctrl+1 on the marked text all come here. */
public final class MarkerFixes implements IMarkerResolutionGenerator2 {

    /** Eclipse asks while it paints, so there is no time to look. */
    @Override
    public boolean hasResolutions(IMarker marker) {
        return true;
    }

    @Override
    public IMarkerResolution[] getResolutions(IMarker marker) {
        return SmallPlugin.files().all().stream()
                .flatMap(file -> fixes(file, marker).stream())
                .toArray(IMarkerResolution[]::new);
    }

    private static List<QuickFix> fixes(OpenFile file, IMarker marker) {
        Optional<Problem> marked =
                file.marks() instanceof Markers markers ? markers.problemOf(marker) : Optional.empty();
        return marked.flatMap(problem -> Background.await(file.ask(checked -> QuickFix.all(file, checked, problem))))
                .orElse(List.of());
    }
}
