package org.small.lang.ui.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.filesystem.URIUtil;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.text.IDocument;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.ResourceMarkerAnnotationModel;
import org.small.lang.ide.Workspace;
import org.small.lang.notation.message.Catalogue;

/** The files that editors show, and the one set of editor services behind them. */
public final class OpenFiles {
    private final Map<IDocument, OpenFile> byDocument = new ConcurrentHashMap<>();
    /** A file once for each editor that shows it. Only the UI thread uses this. */
    private final List<OpenFile> shown = new ArrayList<>();
    /** One thread, so that checks, markers and closings keep their order. */
    private final ScheduledExecutorService checks = Executors.newSingleThreadScheduledExecutor(Background::thread);

    private final ExecutorService questions = Executors.newCachedThreadPool(Background::thread);
    private final IResourceChangeListener disk = new DiskChanges(path -> later(0, () -> changedOnDisk(path)));
    private Optional<Workspace> services = Optional.empty();

    /** Empty for a document that is no local file, such as an old revision. */
    public Optional<OpenFile> acquire(IDocument document) {
        Optional<OpenFile> file = of(document).or(() -> open(document));
        file.ifPresent(shown::add);
        return file;
    }

    public void release(OpenFile file) {
        shown.remove(file);
        if (!shown.contains(file)) {
            byDocument.remove(file.document());
            file.close();
        }
    }

    private Optional<OpenFile> open(IDocument document) {
        ITextFileBuffer buffer = FileBuffers.getTextFileBufferManager().getTextFileBuffer(document);
        if (buffer == null
                || buffer.getFileStore() == null
                || !EFS.SCHEME_FILE.equals(buffer.getFileStore().toURI().getScheme())) {
            return Optional.empty();
        }
        Path path = URIUtil.toPath(buffer.getFileStore().toURI()).toFile().toPath();
        ProblemMarks marks = buffer.getAnnotationModel() instanceof ResourceMarkerAnnotationModel
                        && FileBuffers.getWorkspaceFileAtLocation(buffer.getLocation()) != null
                ? new Markers(FileBuffers.getWorkspaceFileAtLocation(buffer.getLocation()))
                : new Annotations(buffer.getAnnotationModel());
        OpenFile file = new OpenFile(this, path, document, marks);
        byDocument.put(document, file);
        document.addPrenotifiedDocumentListener(file);
        ResourcesPlugin.getWorkspace().addResourceChangeListener(disk, IResourceChangeEvent.POST_CHANGE);
        file.recheck();
        return Optional.of(file);
    }

    public Optional<OpenFile> of(IDocument document) {
        return Optional.ofNullable(document).map(byDocument::get);
    }

    /** Empty unless the part is a text editor that shows a file of Small's. */
    public Optional<OpenFile> of(IWorkbenchPart part) {
        return part instanceof ITextEditor editor && editor.getDocumentProvider() != null
                ? of(editor.getDocumentProvider().getDocument(editor.getEditorInput()))
                : Optional.empty();
    }

    public List<OpenFile> all() {
        return List.copyOf(byDocument.values());
    }

    /** Made on first use, which is never on the UI thread. */
    synchronized Workspace services() {
        if (services.isEmpty()) {
            Catalogue catalogue = Catalogue.of(Platform.getNL()).orElse(Catalogue.english());
            services = Optional.of(new Workspace(catalogue, Background::log));
        }
        return services.orElseThrow();
    }

    ExecutorService questions() {
        return questions;
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The work logs its own failure.
    void later(int milliseconds, Runnable work) {
        if (!checks.isShutdown()) {
            checks.schedule(Background.logging(work), milliseconds, TimeUnit.MILLISECONDS);
        }
    }

    void changedOnDisk(Path path) {
        services().changedOnDisk(path);
        recheckUsersOf(path);
    }

    void recheckUsersOf(Path path) {
        all().stream()
                .filter(file -> !file.path().equals(path) && file.dependsOn(path))
                .forEach(OpenFile::recheck);
    }

    public void dispose() {
        ResourcesPlugin.getWorkspace().removeResourceChangeListener(disk);
        checks.shutdownNow();
        questions.shutdownNow();
    }
}
