package org.small.lang.ui.editor;

import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.ui.texteditor.ITextEditor;
import org.small.lang.ide.Analysis;
import org.small.lang.ide.Renaming;
import org.small.lang.ui.Words;
import org.small.lang.ui.files.Background;
import org.small.lang.ui.files.Change;
import org.small.lang.ui.files.OpenFile;

/** Asks for another name for the label at the cursor, until one will do or the user gives up. */
public final class RenameCommand extends EditingCommand {

    @Override
    void edit(ITextEditor editor, OpenFile file) {
        int offset = Editors.caret(editor);
        String basis = file.document().get();
        Optional<String> name = Background.await(file.ask(checked -> labelAt(checked.analysis(), offset)))
                .flatMap(Function.identity());
        if (name.isEmpty()) {
            Editors.tell(Words.noLabel);
        }
        String prompt = Words.renamePrompt;
        while (name.isPresent()) {
            InputDialog dialog =
                    new InputDialog(editor.getSite().getShell(), Words.renameTitle, prompt, name.orElseThrow(), null);
            if (dialog.open() != Window.OK) {
                return;
            }
            String wanted = dialog.getValue().strip();
            Renaming renaming = Background.await(
                            file.ask(checked -> checked.analysis().rename(offset, wanted)))
                    .orElse(null);
            name = Optional.empty();
            if (renaming instanceof Renaming.Done done) {
                Editors.apply(new Change(basis, done.edits()), file);
            } else if (renaming instanceof Renaming.Refused refused) {
                prompt = refused.reason() + "\n" + Words.renamePrompt;
                name = Optional.of(wanted);
            }
        }
    }

    private static Optional<String> labelAt(Analysis analysis, int offset) {
        return analysis.occurrences(offset).stream().findFirst().map(analysis.source()::text);
    }
}
