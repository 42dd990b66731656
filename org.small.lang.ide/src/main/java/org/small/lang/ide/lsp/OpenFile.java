package org.small.lang.ide.lsp;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.xtext.ide.server.Document;
import org.small.lang.ide.Analysis;
import org.small.lang.ide.Workspace;
import org.small.lang.model.text.Edit;
import org.small.lang.model.text.Span;

/** One version of a file that the client has open. */
final class OpenFile extends Document {

    private final String uri;
    private final Path path;
    private final Workspace workspace;
    private final Positions positions;

    OpenFile(String uri, Path path, Integer version, String text, Workspace workspace) {
        super(version, text, false);
        this.uri = uri;
        this.path = path;
        this.workspace = workspace;
        this.positions = new Positions(text);
    }

    /** Xtext hands each service the document that {@link OpenFiles} gave it. */
    static OpenFile of(Document document) {
        return (OpenFile) document;
    }

    OpenFile changed(Integer version, TextDocumentContentChangeEvent change) {
        String text = change.getRange() == null
                ? change.getText()
                : new Edit(span(change.getRange()), change.getText()).applyTo(getContents());
        return new OpenFile(uri, path, version, text, workspace);
    }

    String uri() {
        return uri;
    }

    Path path() {
        return path;
    }

    Analysis analysis() {
        return workspace.analyse(path, getContents());
    }

    @Override
    public int getOffSet(Position position) {
        return positions.offset(position);
    }

    @Override
    public Position getPosition(int offset) {
        return positions.position(offset);
    }

    Span span(Range range) {
        int start = getOffSet(range.getStart());
        return new Span(start, Math.max(start, getOffSet(range.getEnd())));
    }

    Range range(Span span) {
        return positions.range(span);
    }

    TextEdit edit(Edit edit) {
        return new TextEdit(range(edit.span()), edit.text());
    }

    WorkspaceEdit change(List<Edit> edits) {
        return new WorkspaceEdit(Map.of(uri, edits.stream().map(this::edit).toList()));
    }
}
