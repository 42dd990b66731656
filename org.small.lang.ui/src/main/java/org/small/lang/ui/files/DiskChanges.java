package org.small.lang.ui.files;

import java.nio.file.Path;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;

/** Tells of each file of Small's in the workspace that was saved, created or deleted. */
record DiskChanges(Consumer<Path> changed) implements IResourceChangeListener {
    private static final Set<String> EXTENSIONS = Set.of("deriv", "rules", "sheet");

    @Override
    public void resourceChanged(IResourceChangeEvent event) {
        visit(event.getDelta());
    }

    private void visit(IResourceDelta delta) {
        boolean content = delta.getKind() != IResourceDelta.CHANGED
                || (delta.getFlags() & (IResourceDelta.CONTENT | IResourceDelta.REPLACED)) != 0;
        if (content
                && delta.getResource() instanceof IFile file
                && EXTENSIONS.contains(Objects.toString(file.getFileExtension(), ""))
                && file.getLocation() != null) {
            changed.accept(file.getLocation().toFile().toPath());
        }
        Stream.of(delta.getAffectedChildren()).forEach(this::visit);
    }
}
