package org.small.lang.ui.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextListener;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.TextEvent;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.presentation.PresentationReconciler;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.graphics.Color;
import org.small.lang.ide.Highlight;
import org.small.lang.model.text.Span;
import org.small.lang.ui.Palette;

/** Colours the text. Until the next check, the colours of the last one move along with what is typed. */
public final class Highlighter extends PresentationReconciler implements ITextListener {
    private ITextViewer viewer;
    private Attachment<List<Highlight>> attachment;
    private List<Highlight> highlights = List.of();

    @Override
    public void install(ITextViewer installed) {
        viewer = installed;
        viewer.addTextListener(this);
        super.install(viewer);
        attachment = new Attachment<>(viewer, checked -> checked.analysis().highlights(), this::show);
        attachment.install();
        EditorContext.register();
    }

    @Override
    public void uninstall() {
        attachment.uninstall();
        viewer.removeTextListener(this);
        super.uninstall();
    }

    private void show(List<Highlight> fresh) {
        if (!fresh.equals(highlights)) {
            highlights = fresh;
            viewer.invalidateTextPresentation();
        }
    }

    @Override
    public void textChanged(TextEvent event) {
        DocumentEvent edit = event.getDocumentEvent();
        if (edit == null) {
            return;
        }
        int growth = Objects.toString(edit.getText(), "").length() - edit.getLength();
        List<Highlight> moved = new ArrayList<>();
        for (Highlight highlight : highlights) {
            Span span = highlight.span();
            if (span.end() <= edit.getOffset()) {
                moved.add(highlight);
            } else if (span.start() >= edit.getOffset() + edit.getLength()) {
                moved.add(new Highlight(new Span(span.start() + growth, span.end() + growth), highlight.kind()));
            }
        }
        highlights = moved;
    }

    @Override
    protected TextPresentation createPresentation(IRegion damage, IDocument document) {
        TextPresentation presentation = new TextPresentation(damage, highlights.size() + 1);
        presentation.setDefaultStyleRange(new StyleRange(damage.getOffset(), damage.getLength(), null, null));
        for (Highlight highlight : highlights) {
            int start = Math.max(highlight.span().start(), damage.getOffset());
            int end = Math.min(highlight.span().end(), damage.getOffset() + damage.getLength());
            if (start < end) {
                Color colour = colour(highlight.kind()).on(viewer.getTextWidget());
                presentation.addStyleRange(new StyleRange(start, end - start, colour, null, weight(highlight.kind())));
            }
        }
        return presentation;
    }

    private static Palette colour(Highlight.Kind kind) {
        return switch (kind) {
            case COMMENT -> Palette.GREY;
            case KEYWORD, ARROW -> Palette.PURPLE;
            case RULE -> Palette.BLUE;
            case LABEL, NAME -> Palette.TEAL;
            case NUMBER, STRING -> Palette.GREEN;
            case HOLE -> Palette.AMBER;
        };
    }

    private static int weight(Highlight.Kind kind) {
        return switch (kind) {
            case KEYWORD, LABEL, HOLE -> SWT.BOLD;
            case COMMENT, ARROW, RULE, NAME, NUMBER, STRING -> SWT.NORMAL;
        };
    }
}
