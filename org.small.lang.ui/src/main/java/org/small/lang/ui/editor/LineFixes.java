package org.small.lang.ui.editor;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.quickassist.IQuickAssistInvocationContext;
import org.eclipse.jface.text.quickassist.IQuickAssistProcessor;
import org.eclipse.jface.text.source.Annotation;
import org.small.lang.ide.Problem;
import org.small.lang.model.text.Source;
import org.small.lang.model.text.Span;
import org.small.lang.ui.SmallPlugin;
import org.small.lang.ui.files.Background;
import org.small.lang.ui.files.Checked;
import org.small.lang.ui.files.Markers;
import org.small.lang.ui.files.OpenFile;
import org.small.lang.ui.files.Regions;

/** Ctrl+1 for the problems on the cursor's line, but for those whose markers Eclipse asks about by itself. */
public final class LineFixes implements IQuickAssistProcessor {

    @Override
    public ICompletionProposal[] computeQuickAssistProposals(IQuickAssistInvocationContext context) {
        Span selection = new Span(context.getOffset(), context.getOffset() + Math.max(0, context.getLength()));
        return SmallPlugin.files()
                .of(context.getSourceViewer().getDocument())
                .flatMap(file -> Background.await(file.ask(checked -> fixes(file, checked, selection))))
                .orElse(new ICompletionProposal[0]);
    }

    private static ICompletionProposal[] fixes(OpenFile file, Checked checked, Span selection) {
        Source source = checked.analysis().source();
        Span line = source.line(
                source.position(Math.min(selection.start(), checked.text().length()))
                        .line());
        Set<QuickFix> onLine = new LinkedHashSet<>();
        Set<QuickFix> byMarkers = new HashSet<>();
        for (Problem problem : checked.analysis().problems()) {
            if (problem.span().touches(line)) {
                boolean marked = file.marks() instanceof Markers
                        && Regions.visible(problem.span(), checked.text()).contains(selection);
                (marked ? byMarkers : onLine).addAll(QuickFix.all(file, checked, problem));
            }
        }
        onLine.removeAll(byMarkers);
        return onLine.toArray(ICompletionProposal[]::new);
    }

    @Override
    public boolean canFix(Annotation annotation) {
        return false;
    }

    @Override
    public boolean canAssist(IQuickAssistInvocationContext context) {
        return false;
    }

    @Override
    public String getErrorMessage() {
        return null;
    }
}
