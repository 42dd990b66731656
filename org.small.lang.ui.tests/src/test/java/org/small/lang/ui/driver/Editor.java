package org.small.lang.ui.driver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.small.lang.ui.driver.Ui.onUi;
import static org.small.lang.ui.driver.Ui.ui;
import static org.small.lang.ui.driver.Ui.until;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;

/** An open editor, as a user works it. */
record Editor(ITextEditor part, ProjectionViewer viewer) {
    private static final int LOOKS_PER_NUDGE = 40;

    static IFile create(String name, String text) {
        return ui(() -> {
            IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject("semantics");
            if (!project.exists()) {
                project.create(null);
                project.open(null);
                // The content type's UTF-8 must win.
                project.setDefaultCharset("ISO-8859-1", null);
            }
            IFile file = project.getFile(name);
            file.create(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), true, null);
            return file;
        });
    }

    static Editor open(String name, String text) {
        IFile file = create(name, text);
        return ui(() -> of(IDE.openEditor(Ui.page(), file)));
    }

    static Editor openOutside(Path file) {
        return ui(() ->
                of(IDE.openEditorOnFileStore(Ui.page(), EFS.getLocalFileSystem().fromLocalFile(file.toFile()))));
    }

    static Editor of(IEditorPart part) {
        assertEquals(
                "org.eclipse.ui.genericeditor.GenericEditor", part.getSite().getId());
        return new Editor((ITextEditor) part, (ProjectionViewer) part.getAdapter(ITextOperationTarget.class));
    }

    StyledText widget() {
        return viewer.getTextWidget();
    }

    String text() {
        return viewer.getDocument().get();
    }

    String selection() {
        return ((ITextSelection) part.getSelectionProvider().getSelection()).getText();
    }

    int offsetOf(String words) {
        int offset = text().indexOf(words);
        assertTrue(offset >= 0, words + " is not in " + text());
        return offset;
    }

    /** Puts the cursor where the bar is in the words. */
    void moveTo(String words) {
        onUi(() -> {
            Ui.page().activate(part);
            part.selectAndReveal(offsetOf(words.replace("|", "")) + words.indexOf('|'), 0);
        });
    }

    void replace(String old, String next) {
        onUi(() -> viewer.getDocument().replace(offsetOf(old), old.length(), next));
    }

    void press(int modifiers, int key) {
        Ui.press(widget(), modifiers, key);
    }

    List<IMarker> markers() throws CoreException {
        IFile file = part.getEditorInput().getAdapter(IFile.class);
        return List.of(file.findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_ZERO));
    }

    /** They must be seen twice, since there are none for a moment while they are replaced. */
    List<IMarker> awaitMarkers(int count) {
        AtomicReference<List<IMarker>> last = new AtomicReference<>();
        return until(count + " markers", this::markers, now -> now.equals(last.getAndSet(now)) && now.size() == count);
    }

    /** The texts that have an error's squiggle under them. */
    List<String> underlined() {
        IAnnotationModel model = viewer.getAnnotationModel();
        List<String> texts = new ArrayList<>();
        model.getAnnotationIterator().forEachRemaining(annotation -> {
            Position at = model.getPosition(annotation);
            if (annotation.getType().endsWith(".error") && at != null) {
                texts.add(text().substring(at.offset, at.offset + at.length));
            }
        });
        return texts;
    }

    /** Rests the mouse on the words until a hover says what is expected, and gives all that it says. */
    String hover(String words, String expected) {
        AtomicInteger looks = new AtomicInteger();
        Callable<String> look = () -> {
            // A hover starts with a movement, and anything that the editor still does may call it off.
            int count = looks.getAndIncrement();
            if (count % LOOKS_PER_NUDGE < 2 && Ui.popups().isEmpty()) {
                Point place = widget().getLocationAtOffset(offsetOf(words) + 1);
                Display.getCurrent().setCursorLocation(widget().toDisplay(place.x + 1 + count % 2, place.y + 5));
            }
            return Ui.popupWords();
        };
        return until("a hover with " + expected, look, said -> said.contains(expected));
    }
}
