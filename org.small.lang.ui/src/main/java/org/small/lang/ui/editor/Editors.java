package org.small.lang.ui.editor;

import java.util.Optional;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.texteditor.IEditorStatusLine;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.ITextEditorExtension2;
import org.small.lang.model.text.Span;
import org.small.lang.ui.Words;
import org.small.lang.ui.files.Change;
import org.small.lang.ui.files.OpenFile;
import org.small.lang.ui.files.Regions;

/** What the commands and views do to a text editor. */
public final class Editors {
    private Editors() {}

    public static int caret(ITextEditor editor) {
        return editor.getSelectionProvider().getSelection() instanceof ITextSelection selection
                ? Math.max(0, selection.getOffset())
                : 0;
    }

    public static void select(ITextEditor editor, Span span) {
        editor.selectAndReveal(span.start(), Regions.length(span));
    }

    /** Says so if the text has changed since. */
    static void apply(Change change, OpenFile file) {
        if (!file.holds(change.basis()) || !change.applyTo(file.document())) {
            tell(Words.textChanged);
        }
    }

    static boolean mayEdit(ITextEditor editor) {
        return editor instanceof ITextEditorExtension2 guarded
                ? guarded.validateEditorInputState()
                : editor.isEditable();
    }

    /** In the status line. */
    static void tell(String refusal) {
        Optional.ofNullable(PlatformUI.getWorkbench().getActiveWorkbenchWindow())
                .map(IWorkbenchWindow::getActivePage)
                .map(IWorkbenchPage::getActiveEditor)
                .map(editor -> editor.getAdapter(IEditorStatusLine.class))
                .ifPresent(line -> line.setMessage(true, refusal, null));
    }
}
