package org.small.lang.ui.editor;

import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContentAssistProcessor;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.contentassist.IContextInformationValidator;
import org.small.lang.ui.SmallPlugin;
import org.small.lang.ui.files.Background;
import org.small.lang.ui.files.Checked;

/** Ctrl+Space. A backslash, which starts a symbol's name, opens the list too. */
public final class ContentAssist implements IContentAssistProcessor {

    @Override
    public ICompletionProposal[] computeCompletionProposals(ITextViewer viewer, int offset) {
        return SmallPlugin.files()
                .of(viewer.getDocument())
                .flatMap(file -> Background.await(file.ask(checked -> proposals(checked, offset))))
                .orElse(new ICompletionProposal[0]);
    }

    private static ICompletionProposal[] proposals(Checked checked, int offset) {
        return checked.analysis().completions(offset).stream()
                .map(completion -> new Proposal(completion, checked.text()))
                .toArray(ICompletionProposal[]::new);
    }

    @Override
    public char[] getCompletionProposalAutoActivationCharacters() {
        return new char[] {'\\'};
    }

    @Override
    public IContextInformation[] computeContextInformation(ITextViewer viewer, int offset) {
        return new IContextInformation[0];
    }

    @Override
    public char[] getContextInformationAutoActivationCharacters() {
        return new char[0];
    }

    @Override
    public IContextInformationValidator getContextInformationValidator() {
        return null;
    }

    @Override
    public String getErrorMessage() {
        return null;
    }
}
