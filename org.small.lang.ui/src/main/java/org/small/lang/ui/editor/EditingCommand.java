package org.small.lang.ui.editor;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.texteditor.ITextEditor;
import org.small.lang.ui.SmallPlugin;
import org.small.lang.ui.files.OpenFile;

/** A command that changes the file in the active editor, if that may be changed. */
abstract class EditingCommand extends AbstractHandler {

    abstract void edit(ITextEditor editor, OpenFile file);

    @Override
    public final Object execute(ExecutionEvent event) {
        if (HandlerUtil.getActiveEditor(event) instanceof ITextEditor editor && Editors.mayEdit(editor)) {
            SmallPlugin.files().of(editor).ifPresent(file -> edit(editor, file));
        }
        return null;
    }
}
