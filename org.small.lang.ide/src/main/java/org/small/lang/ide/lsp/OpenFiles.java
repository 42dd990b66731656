package org.small.lang.ide.lsp;

import com.google.inject.Inject;
import com.google.inject.Provider;
import com.google.inject.Singleton;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.URI;
import org.eclipse.lsp4j.FileEvent;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.xtext.ide.server.BuildManager;
import org.eclipse.xtext.ide.server.Document;
import org.eclipse.xtext.ide.server.WorkspaceManager;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.util.Pair;
import org.eclipse.xtext.util.Tuples;
import org.eclipse.xtext.validation.Issue;
import org.eclipse.xtext.xbase.lib.Procedures;
import org.small.lang.ide.Problem;
import org.small.lang.ide.Workspace;

/**
 * A workspace of just the open files. Xtext's own knows only the files of a project, and checks them all, which in a
 * teacher's folder means every submission.
 */
@Singleton
final class OpenFiles extends WorkspaceManager {

    /** It is made only once the client has named its human language. */
    private final Provider<Workspace> workspace;

    private final Client client;
    private final Map<URI, OpenFile> files = new ConcurrentHashMap<>();
    private final Map<URI, List<Problem>> published = new HashMap<>();

    /** A build may be cancelled by the next edit, which then has to do its work too. */
    private final Set<URI> edited = new LinkedHashSet<>();

    @Inject
    OpenFiles(Provider<Workspace> workspace, Client client) {
        this.workspace = workspace;
        this.client = client;
    }

    /** A client knows a file only by the very spelling that it sent, so that is wrapped where Xtext cannot tidy it. */
    static URI key(String uri) {
        return URI.createGenericURI("client", "_" + URLEncoder.encode(uri, StandardCharsets.UTF_8), null);
    }

    /** A file that is not open is empty. */
    OpenFile get(String uri) {
        return Optional.ofNullable(files.get(key(uri)))
                .or(() -> at(DocumentPaths.of(uri, "")))
                .orElseGet(() -> new OpenFile(uri, Path.of("unopened"), 0, "", workspace.get()));
    }

    /** Sorted by their URIs. */
    List<OpenFile> all() {
        return files.values().stream()
                .sorted(Comparator.comparing(OpenFile::uri))
                .toList();
    }

    /** In the client's own spelling, if it has the file open. */
    String uriOf(Path path) {
        return at(path).map(OpenFile::uri).orElseGet(() -> path.toUri().toString());
    }

    private Optional<OpenFile> at(Path path) {
        return files.values().stream().filter(file -> file.path().equals(path)).findFirst();
    }

    @Override
    public void initialize(
            URI base, Procedures.Procedure2<? super URI, ? super Iterable<Issue>> issues, CancelIndicator cancel) {
        // No folder is read before one of its files is opened.
    }

    @Override
    public boolean isSupportsWorkspaceFolders() {
        return false;
    }

    @Override
    public boolean isDocumentOpen(URI key) {
        return files.containsKey(key);
    }

    @Override
    public Pair<Document, XtextResource> read(URI key) {
        return Tuples.pair(get(URLDecoder.decode(key.opaquePart().substring(1), StandardCharsets.UTF_8)), null);
    }

    BuildManager.Buildable open(TextDocumentItem document) {
        String uri = document.getUri();
        Path path = DocumentPaths.of(uri, Objects.toString(document.getLanguageId(), ""));
        files.put(key(uri), new OpenFile(uri, path, document.getVersion(), document.getText(), workspace.get()));
        return afterEditing(key(uri));
    }

    @Override
    public BuildManager.Buildable didChangeTextDocumentContent(
            URI key, Integer version, Iterable<TextDocumentContentChangeEvent> changes) {
        changes.forEach(change -> files.computeIfPresent(key, (same, file) -> file.changed(version, change)));
        return afterEditing(key);
    }

    @Override
    public BuildManager.Buildable didClose(URI key) {
        Optional.ofNullable(files.remove(key)).ifPresent(file -> {
            workspace.get().close(file.path());
            client.publish(file, List.of());
        });
        return afterEditing(key);
    }

    BuildManager.Buildable changedOnDisk(List<FileEvent> events) {
        events.forEach(event -> workspace.get().changedOnDisk(DocumentPaths.of(event.getUri(), "")));
        return this::recheck;
    }

    private BuildManager.Buildable afterEditing(URI key) {
        edited.add(key);
        published.remove(key);
        return this::recheck;
    }

    /**
     * Publishes the findings of each edited file, and of any other where they have changed. The workspace first sees
     * every new text, since one file may use another.
     */
    private <T> List<T> recheck(CancelIndicator cancel) {
        List<URI> order = Stream.concat(edited.stream(), files.keySet().stream())
                .filter(files::containsKey)
                .distinct()
                .toList();
        order.stream().filter(edited::contains).forEach(key -> files.get(key).analysis());
        edited.clear();
        for (URI key : order) {
            if (cancel.isCanceled()) {
                break;
            }
            List<Problem> problems = files.get(key).analysis().problems();
            if (!problems.equals(published.put(key, problems))) {
                client.publish(files.get(key), problems);
            }
        }
        return List.of();
    }
}
