package org.small.lang.ui.editor;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextInputListener;
import org.eclipse.jface.text.ITextViewer;
import org.small.lang.ui.SmallPlugin;
import org.small.lang.ui.files.Checked;
import org.small.lang.ui.files.OpenFile;

/** Keeps open the file that a viewer shows, and passes on the answer to one question after each check of it. */
final class Attachment<T> implements ITextInputListener {
    private final ITextViewer viewer;
    private final Function<Checked, T> question;
    private final Consumer<T> show;
    private final Runnable refresh = this::refresh;
    private Optional<OpenFile> file = Optional.empty();

    Attachment(ITextViewer viewer, Function<Checked, T> question, Consumer<T> show) {
        this.viewer = viewer;
        this.question = question;
        this.show = show;
    }

    void install() {
        viewer.addTextInputListener(this);
        inputDocumentChanged(null, viewer.getDocument());
    }

    void uninstall() {
        viewer.removeTextInputListener(this);
        inputDocumentChanged(null, null);
    }

    @Override
    public void inputDocumentAboutToBeChanged(IDocument old, IDocument next) {}

    @Override
    public void inputDocumentChanged(IDocument old, IDocument next) {
        Optional<OpenFile> before = file;
        before.ifPresent(it -> it.remove(refresh));
        file = Optional.ofNullable(next).flatMap(SmallPlugin.files()::acquire);
        before.ifPresent(SmallPlugin.files()::release);
        file.ifPresent(it -> it.listen(refresh));
    }

    private void refresh() {
        file.ifPresent(asked -> asked.ask(question, answer -> {
            if (file.equals(Optional.of(asked))) {
                show.accept(answer);
            }
        }));
    }
}
