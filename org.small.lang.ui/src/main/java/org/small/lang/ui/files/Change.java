package org.small.lang.ui.files;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.TextUtilities;
import org.eclipse.text.edits.MultiTextEdit;
import org.eclipse.text.edits.ReplaceEdit;
import org.eclipse.text.edits.TextEdit;
import org.eclipse.text.undo.DocumentUndoManagerRegistry;
import org.eclipse.text.undo.IDocumentUndoManager;
import org.small.lang.model.text.Edit;

/** Edits, with the text that they were made for. */
public record Change(String basis, List<Edit> edits) {

    /** As one step of undoing. False, with nothing done, if the document holds another text by now. */
    public boolean applyTo(IDocument document) {
        if (!document.get().equals(basis)) {
            return false;
        }
        MultiTextEdit whole = new MultiTextEdit();
        for (Edit edit : edits) {
            whole.addChild(new ReplaceEdit(edit.span().start(), Regions.length(edit.span()), text(edit, document)));
        }
        Optional<IDocumentUndoManager> undo =
                Optional.ofNullable(DocumentUndoManagerRegistry.getDocumentUndoManager(document));
        undo.ifPresent(IDocumentUndoManager::commit);
        undo.ifPresent(IDocumentUndoManager::beginCompoundChange);
        try {
            whole.apply(document, TextEdit.NONE);
            return true;
        } catch (BadLocationException outside) {
            throw new IllegalArgumentException("an edit lies outside its text", outside);
        } finally {
            undo.ifPresent(IDocumentUndoManager::endCompoundChange);
        }
    }

    /** Where one of the edits ends once all are applied. */
    public int endOf(Edit edit, IDocument document) {
        return edit.span().end()
                + edits.stream()
                        .filter(other -> other.equals(edit)
                                || other.span().start() < edit.span().start())
                        .mapToInt(other -> text(other, document).length() - Regions.length(other.span()))
                        .sum();
    }

    /** With the document's own line ends. */
    public static String text(Edit edit, IDocument document) {
        return edit.text().replaceAll("\r?\n", TextUtilities.getDefaultLineDelimiter(document));
    }
}
