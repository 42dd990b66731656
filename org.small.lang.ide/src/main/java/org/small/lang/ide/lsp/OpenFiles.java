package org.small.lang.ide.lsp;

import com.google.inject.Inject;
import com.google.inject.Singleton;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.URI;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.xtext.ide.server.BuildManager;
import org.eclipse.xtext.ide.server.Document;
import org.eclipse.xtext.ide.server.WorkspaceManager;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.util.Pair;
import org.eclipse.xtext.util.Tuples;
import org.eclipse.xtext.validation.Issue;
import org.eclipse.xtext.xbase.lib.Procedures;
import org.small.lang.ide.Analysis;
import org.small.lang.ide.Workspace;

/**
 * A workspace of just the open files. Xtext's own knows only the files of a project, and checks them all, which in a
 * teacher's folder means every submission.
 */
@Singleton
final class OpenFiles extends WorkspaceManager {

    private final Workspace workspace;
    private final Client client;
    private final Map<URI, OpenFile> files = new ConcurrentHashMap<>();
    private final Map<URI, Analysis> published = new HashMap<>();

    /** A build may be cancelled by the next edit, which then has to do its work too. */
    private final Set<URI> edited = new LinkedHashSet<>();

    @Inject
    OpenFiles(Workspace workspace, Client client) {
        this.workspace = workspace;
        this.client = client;
    }

    /** A text that was never saved gets a place where no other file lies. */
    private static Path path(URI uri) {
        return uri.isFile() && !uri.isRelative()
                ? Path.of(uri.toFileString())
                : Path.of(
                        "unsaved",
                        URLEncoder.encode(uri.toString(), StandardCharsets.UTF_8)
                                .replace("*", ""));
    }

    OpenFile get(URI uri) {
        return files.getOrDefault(uri, new OpenFile(uri.toString(), Path.of("unopened"), 0, "", workspace));
    }

    OpenFile get(String uri) {
        return get(URI.createURI(uri));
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
    protected void refreshWorkspaceConfig(CancelIndicator cancel) {
        recheck(cancel);
    }

    @Override
    public boolean isDocumentOpen(URI uri) {
        return files.containsKey(uri);
    }

    @Override
    public Pair<Document, XtextResource> read(URI uri) {
        return Tuples.pair(get(uri), null);
    }

    @Override
    public BuildManager.Buildable didOpen(URI uri, Integer version, String contents) {
        files.put(uri, new OpenFile(uri.toString(), path(uri), version, contents, workspace));
        return afterEditing(uri);
    }

    @Override
    public BuildManager.Buildable didChangeTextDocumentContent(
            URI uri, Integer version, Iterable<TextDocumentContentChangeEvent> changes) {
        changes.forEach(change -> files.computeIfPresent(uri, (key, file) -> file.changed(version, change)));
        return afterEditing(uri);
    }

    @Override
    public BuildManager.Buildable didClose(URI uri) {
        Optional.ofNullable(files.remove(uri)).ifPresent(file -> {
            workspace.close(file.path());
            client.publish(file, List.of());
        });
        return afterEditing(uri);
    }

    @Override
    public BuildManager.Buildable didChangeFiles(List<URI> changed, List<URI> deleted) {
        Stream.concat(changed.stream(), deleted.stream()).map(OpenFiles::path).forEach(workspace::changedOnDisk);
        return this::recheck;
    }

    private BuildManager.Buildable afterEditing(URI uri) {
        edited.add(uri);
        published.remove(uri);
        return this::recheck;
    }

    /** The workspace sees every new text before anything is published, since one file may use another. */
    private <T> List<T> recheck(CancelIndicator cancel) {
        List<URI> order = Stream.concat(edited.stream(), files.keySet().stream())
                .filter(files::containsKey)
                .distinct()
                .toList();
        order.stream().filter(edited::contains).forEach(uri -> files.get(uri).analysis());
        edited.clear();
        for (URI uri : order) {
            if (cancel.isCanceled()) {
                break;
            }
            Analysis analysis = files.get(uri).analysis();
            if (!analysis.equals(published.put(uri, analysis))) {
                client.publish(files.get(uri), analysis.problems());
            }
        }
        return List.of();
    }
}
