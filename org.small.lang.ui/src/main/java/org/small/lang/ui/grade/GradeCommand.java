package org.small.lang.ui.grade;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.HandlerUtil;
import org.small.lang.ui.SmallPlugin;
import org.small.lang.ui.files.OpenFile;

/** Asks what to grade, grades it in the background, and opens the class page. */
public final class GradeCommand extends AbstractHandler {

    @Override
    public Object execute(ExecutionEvent event) {
        List<Path> selected = HandlerUtil.getCurrentStructuredSelection(event).stream()
                .map(element -> Adapters.adapt(element, IResource.class))
                .filter(resource -> resource != null && resource.getLocation() != null)
                .map(resource -> resource.getLocation().toFile().toPath())
                .toList();
        Optional<Path> edited =
                SmallPlugin.files().of(HandlerUtil.getActiveEditor(event)).map(OpenFile::path);
        GradeDialog dialog = new GradeDialog(
                HandlerUtil.getActiveShell(event),
                Stream.concat(selected.stream(), edited.stream())
                        .filter(path -> path.toString().endsWith(".sheet"))
                        .findFirst(),
                selected.stream().filter(Files::isDirectory).findFirst());
        // The grader reads the disk, not the editors.
        dialog.ask()
                .filter(request -> PlatformUI.getWorkbench().saveAllEditors(true))
                .ifPresent(request -> new GradeJob(request).schedule());
        return null;
    }
}
