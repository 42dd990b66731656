package org.small.lang.ui.views;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.viewers.AbstractTreeViewer;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IPropertyListener;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;
import org.small.lang.check.Verdict;
import org.small.lang.ide.OutlineEntry;
import org.small.lang.ui.SmallPlugin;
import org.small.lang.ui.editor.Editors;
import org.small.lang.ui.files.OpenFile;

/** The parts of an editor's file, each exercise with its verdict. */
final class OutlinePage extends ContentOutlinePage {
    private final ITextEditor editor;
    private final Runnable refresh = this::refresh;
    private final IPropertyListener inputChanged = (source, property) -> follow();
    private Optional<OpenFile> file = Optional.empty();
    private Outline shown = new Outline("", List.of());

    private record Outline(String basis, List<OutlineEntry> entries) {}

    OutlinePage(ITextEditor editor) {
        this.editor = editor;
    }

    @Override
    public void createControl(Composite parent) {
        super.createControl(parent);
        getTreeViewer().setContentProvider(new Entries());
        getTreeViewer().setLabelProvider(LabelProvider.createTextProvider(entry -> label((OutlineEntry) entry)));
        getTreeViewer().setAutoExpandLevel(AbstractTreeViewer.ALL_LEVELS);
        editor.addPropertyListener(inputChanged);
        follow();
    }

    private void follow() {
        Optional<OpenFile> next = SmallPlugin.files().of(editor);
        if (!next.equals(file)) {
            file.ifPresent(it -> it.remove(refresh));
            file = next;
            file.ifPresent(it -> it.listen(refresh));
        }
    }

    private void refresh() {
        file.ifPresent(it ->
                it.ask(checked -> new Outline(checked.text(), checked.analysis().outline()), this::show));
    }

    private void show(Outline outline) {
        if (!getControl().isDisposed() && !outline.equals(shown)) {
            shown = outline;
            getTreeViewer().setSelection(StructuredSelection.EMPTY);
            getTreeViewer().setInput(outline.entries());
        }
    }

    @Override
    public void selectionChanged(SelectionChangedEvent event) {
        super.selectionChanged(event);
        if (event.getStructuredSelection().getFirstElement() instanceof OutlineEntry entry
                && file.filter(it -> it.holds(shown.basis())).isPresent()) {
            Editors.select(editor, entry.name());
        }
    }

    private static String label(OutlineEntry entry) {
        return entry.verdict().map(OutlinePage::sign).orElse("")
                + entry.title()
                + (entry.detail().isEmpty() ? "" : " — " + entry.detail());
    }

    private static String sign(Verdict verdict) {
        return switch (verdict) {
            case CORRECT -> "✓ ";
            case INCOMPLETE -> "? ";
            case INCORRECT, UNREADABLE -> "✗ ";
        };
    }

    @Override
    public void dispose() {
        editor.removePropertyListener(inputChanged);
        file.ifPresent(it -> it.remove(refresh));
        super.dispose();
    }

    private static final class Entries implements ITreeContentProvider {
        @Override
        public Object[] getElements(Object input) {
            return ((List<?>) input).toArray();
        }

        @Override
        public Object[] getChildren(Object entry) {
            return ((OutlineEntry) entry).children().toArray();
        }

        @Override
        public boolean hasChildren(Object entry) {
            return getChildren(entry).length > 0;
        }

        @Override
        public Object getParent(Object entry) {
            return null;
        }
    }
}
