package org.small.lang.ui.editor;

import org.eclipse.ui.texteditor.ITextEditor;
import org.small.lang.ui.files.Background;
import org.small.lang.ui.files.OpenFile;

/** Lays the whole file out. */
public final class FormatCommand extends EditingCommand {

    @Override
    void edit(ITextEditor editor, OpenFile file) {
        Background.await(file.ask(checked -> checked.change(checked.analysis().format())))
                .ifPresent(change -> Editors.apply(change, file));
    }
}
