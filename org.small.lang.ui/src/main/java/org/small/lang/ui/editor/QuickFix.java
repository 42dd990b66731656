package org.small.lang.ui.editor;

import java.util.List;
import org.eclipse.core.resources.IMarker;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.PlatformUI;
import org.small.lang.ide.Problem;
import org.small.lang.ui.files.Change;
import org.small.lang.ui.files.Checked;
import org.small.lang.ui.files.OpenFile;

/** One fix, for Ctrl+1, a hover or the Problems view. */
record QuickFix(OpenFile file, String title, Change change) implements IMarkerResolution, ICompletionProposal {

    static List<QuickFix> all(OpenFile file, Checked checked, Problem problem) {
        return checked.fixes(problem).stream()
                .map(fix -> new QuickFix(file, fix.title(), checked.change(fix.edits())))
                .toList();
    }

    @Override
    public void run(IMarker marker) {
        PlatformUI.getWorkbench().getDisplay().syncExec(() -> apply(file.document()));
    }

    @Override
    public void apply(IDocument document) {
        Editors.apply(change, file);
    }

    @Override
    public String getLabel() {
        return title;
    }

    @Override
    public String getDisplayString() {
        return title;
    }

    @Override
    public Point getSelection(IDocument document) {
        return null;
    }

    @Override
    public String getAdditionalProposalInfo() {
        return null;
    }

    @Override
    public Image getImage() {
        return null;
    }

    @Override
    public IContextInformation getContextInformation() {
        return null;
    }
}
