package org.small.lang.ui.editor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.reconciler.IReconcilingStrategy;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotationModel;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.small.lang.model.text.Span;

/** Keeps the editor's folds up to date. One that is still there stays collapsed. */
public final class Folding implements IReconciler {
    private Optional<Attachment<List<Span>>> attachment = Optional.empty();

    @Override
    public void install(ITextViewer viewer) {
        if (viewer instanceof ProjectionViewer folded) {
            attachment = Optional.of(
                    new Attachment<>(viewer, checked -> checked.analysis().folds(), folds -> show(folded, folds)));
            attachment.ifPresent(Attachment::install);
        }
    }

    @Override
    public void uninstall() {
        attachment.ifPresent(Attachment::uninstall);
    }

    @Override
    public IReconcilingStrategy getReconcilingStrategy(String contentType) {
        return null;
    }

    private static void show(ProjectionViewer viewer, List<Span> folds) {
        ProjectionAnnotationModel model = viewer.getProjectionAnnotationModel();
        if (model == null) {
            return;
        }
        Set<Position> wanted = new HashSet<>();
        folds.forEach(fold -> wanted.add(wholeLines(fold, viewer.getDocument())));
        List<Annotation> gone = new ArrayList<>();
        model.getAnnotationIterator().forEachRemaining(old -> {
            if (!wanted.remove(model.getPosition(old))) {
                gone.add(old);
            }
        });
        Map<Annotation, Position> added = new HashMap<>();
        wanted.forEach(position -> added.put(new ProjectionAnnotation(), position));
        model.modifyAnnotations(gone.toArray(Annotation[]::new), added, null);
    }

    private static Position wholeLines(Span fold, IDocument document) {
        try {
            int start = document.getLineOffset(document.getLineOfOffset(fold.start()));
            int last = document.getLineOfOffset(Math.max(fold.start(), fold.end() - 1));
            return new Position(start, document.getLineOffset(last) + document.getLineLength(last) - start);
        } catch (BadLocationException outside) {
            throw new IllegalArgumentException("a fold lies outside its text", outside);
        }
    }
}
