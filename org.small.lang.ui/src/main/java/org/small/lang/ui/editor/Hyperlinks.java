package org.small.lang.ui.editor;

import java.util.function.Function;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.hyperlink.AbstractHyperlinkDetector;
import org.eclipse.jface.text.hyperlink.IHyperlink;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.small.lang.ide.Link;
import org.small.lang.ui.SmallPlugin;
import org.small.lang.ui.Words;
import org.small.lang.ui.files.Background;
import org.small.lang.ui.files.Regions;

/** Ctrl+click and F3, from a name to its definition. */
public final class Hyperlinks extends AbstractHyperlinkDetector {

    @Override
    public IHyperlink[] detectHyperlinks(ITextViewer viewer, IRegion region, boolean several) {
        // A comparison's viewer has no editor.
        ITextEditor editor = getAdapter(ITextEditor.class);
        return SmallPlugin.files()
                .of(editor)
                .flatMap(file ->
                        Background.await(file.ask(checked -> checked.analysis().definition(region.getOffset()))))
                .flatMap(Function.identity())
                .map(link -> new IHyperlink[] {new Definition(link, editor)})
                .orElse(null);
    }

    private record Definition(Link link, ITextEditor origin) implements IHyperlink {

        @Override
        public IRegion getHyperlinkRegion() {
            return Regions.of(link.from());
        }

        @Override
        public String getTypeLabel() {
            return null;
        }

        @Override
        public String getHyperlinkText() {
            return Words.openDefinition;
        }

        @Override
        public void open() {
            try {
                IEditorPart opened = link.file().isEmpty()
                        ? origin
                        : IDE.openEditorOnFileStore(
                                origin.getSite().getPage(),
                                EFS.getLocalFileSystem()
                                        .fromLocalFile(link.file().orElseThrow().toFile()));
                if (opened instanceof ITextEditor editor) {
                    Editors.select(editor, link.target());
                }
            } catch (PartInitException failure) {
                Editors.tell(failure.getLocalizedMessage());
            }
        }
    }
}
