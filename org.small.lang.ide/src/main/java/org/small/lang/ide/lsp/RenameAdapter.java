package org.small.lang.ide.lsp;

import org.eclipse.lsp4j.PrepareRenameDefaultBehavior;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.xtext.ide.server.rename.IRenameService2;
import org.small.lang.ide.Renaming;

/** `textDocument/rename` and `prepareRename`. */
record RenameAdapter(OpenFiles files, Client client) implements IRenameService2 {

    @Override
    public WorkspaceEdit rename(Options options) {
        RenameParams params = options.getRenameParams();
        OpenFile file = files.get(params.getTextDocument().getUri());
        Renaming renaming = file.analysis().rename(file.getOffSet(params.getPosition()), params.getNewName());
        if (renaming instanceof Renaming.Refused refused) {
            throw refusal(refused.reason());
        }
        return file.change(((Renaming.Done) renaming).edits());
    }

    @Override
    public Either3<Range, PrepareRenameResult, PrepareRenameDefaultBehavior> prepareRename(
            PrepareRenameOptions options) {
        OpenFile file = files.get(options.getParams().getTextDocument().getUri());
        int offset = file.getOffSet(options.getParams().getPosition());
        return Either3.forFirst(file.range(file.analysis().occurrences(offset).stream()
                .filter(span -> span.holds(offset))
                .findFirst()
                .orElseThrow(() -> refusal(client.catalogue().text("rename.no-label")))));
    }

    private static ResponseErrorException refusal(String reason) {
        return Gate.refusal(ResponseErrorCode.RequestFailed, reason);
    }
}
