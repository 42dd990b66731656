package org.small.lang.ui.editor;

import java.util.stream.Stream;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension3;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension6;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.small.lang.ide.Completion;
import org.small.lang.ui.files.Change;

/** One completion in the list. It cannot validate itself, which makes Eclipse ask anew after each key. */
final class Proposal implements ICompletionProposal, ICompletionProposalExtension3, ICompletionProposalExtension6 {
    private static final IInformationControlCreator POPUP = new FixedWidthPopup();

    private final Completion completion;
    private final Change change;
    private boolean applied;

    Proposal(Completion completion, String basis) {
        this.completion = completion;
        this.change = new Change(
                basis,
                Stream.concat(Stream.of(completion.edit()), completion.others().stream())
                        .toList());
    }

    @Override
    public void apply(IDocument document) {
        applied = change.applyTo(document);
    }

    @Override
    public Point getSelection(IDocument document) {
        if (!applied) {
            return null;
        }
        // A rule comes with holes, and the first is the next thing to fill.
        int end = change.endOf(completion.edit(), document);
        String inserted = Change.text(completion.edit(), document);
        int hole = completion.kind() == Completion.Kind.RULE ? inserted.indexOf(" ?") : -1;
        return hole < 0 ? new Point(end, 0) : new Point(end - inserted.length() + hole + 1, 1);
    }

    @Override
    public StyledString getStyledDisplayString() {
        StyledString label = new StyledString(completion.label());
        return completion.detail().isEmpty()
                ? label
                : label.append("  " + completion.detail(), StyledString.QUALIFIER_STYLER);
    }

    @Override
    public String getDisplayString() {
        return getStyledDisplayString().getString();
    }

    @Override
    public String getAdditionalProposalInfo() {
        return completion.documentation().isEmpty() ? null : completion.documentation();
    }

    @Override
    public IInformationControlCreator getInformationControlCreator() {
        return POPUP;
    }

    @Override
    public CharSequence getPrefixCompletionText(IDocument document, int offset) {
        return null;
    }

    @Override
    public int getPrefixCompletionStart(IDocument document, int offset) {
        return offset;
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
