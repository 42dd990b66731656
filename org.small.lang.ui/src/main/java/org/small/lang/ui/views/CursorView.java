package org.small.lang.ui.views;

import java.util.Optional;
import org.eclipse.jface.viewers.IPostSelectionProvider;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IPropertyListener;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.part.ViewPart;
import org.eclipse.ui.texteditor.ITextEditor;
import org.small.lang.model.text.Span;
import org.small.lang.ui.SmallPlugin;
import org.small.lang.ui.editor.Editors;
import org.small.lang.ui.files.Checked;
import org.small.lang.ui.files.OpenFile;

/** A view that shows the answer to one question about the place of the cursor in the active editor. */
abstract class CursorView<T> extends ViewPart implements IPartListener2 {
    private final Runnable refresh = this::refresh;
    private final ISelectionChangedListener caretMoved = event -> refresh();
    private final IPropertyListener inputChanged = (source, property) -> follow(activeEditor());
    private Optional<Followed> followed = Optional.empty();
    private long requests;

    private record Followed(ITextEditor editor, IPostSelectionProvider caret, OpenFile file) {}

    abstract void createControl(Composite parent);

    /** Runs in the background. */
    abstract Optional<T> answer(Checked checked, int offset);

    abstract void show(Optional<T> answer);

    @Override
    public final void createPartControl(Composite parent) {
        createControl(parent);
        show(Optional.empty());
        getSite().getPage().addPartListener(this);
        follow(activeEditor());
    }

    /** Does nothing if the editor no longer holds the text that the span is of. */
    final void goTo(Span span, String basis) {
        followed.filter(it -> it.file().holds(basis)).ifPresent(it -> {
            getSite().getPage().activate(it.editor());
            Editors.select(it.editor(), span);
        });
    }

    @Override
    public final void partActivated(IWorkbenchPartReference part) {
        follow(activeEditor());
    }

    @Override
    public final void partBroughtToTop(IWorkbenchPartReference part) {
        follow(activeEditor());
    }

    @Override
    public final void partClosed(IWorkbenchPartReference part) {
        if (followed.filter(it -> it.editor().equals(part.getPart(false))).isPresent()) {
            follow(Optional.empty());
        }
    }

    private Optional<Followed> activeEditor() {
        return getSite().getPage().getActiveEditor() instanceof ITextEditor editor
                        && editor.getSelectionProvider() instanceof IPostSelectionProvider caret
                ? SmallPlugin.files().of(editor).map(file -> new Followed(editor, caret, file))
                : Optional.empty();
    }

    private void follow(Optional<Followed> next) {
        if (next.equals(followed)) {
            return;
        }
        letGo();
        show(Optional.empty());
        followed = next;
        next.ifPresent(it -> {
            it.editor().addPropertyListener(inputChanged);
            it.caret().addPostSelectionChangedListener(caretMoved);
            it.file().listen(refresh);
        });
    }

    private void letGo() {
        requests++;
        followed.ifPresent(it -> {
            it.editor().removePropertyListener(inputChanged);
            it.caret().removePostSelectionChangedListener(caretMoved);
            it.file().remove(refresh);
        });
    }

    private void refresh() {
        long request = ++requests;
        followed.ifPresent(it -> {
            int offset = Editors.caret(it.editor());
            it.file()
                    .ask(
                            checked -> answer(
                                    checked, Math.min(offset, checked.text().length())),
                            answer -> {
                                if (request == requests) {
                                    show(answer);
                                }
                            });
        });
    }

    @Override
    public void dispose() {
        getSite().getPage().removePartListener(this);
        letGo();
        super.dispose();
    }
}
