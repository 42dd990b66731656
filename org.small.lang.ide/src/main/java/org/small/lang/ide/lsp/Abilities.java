package org.small.lang.ide.lsp;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeActionCapabilities;
import org.eclipse.lsp4j.CompletionCapabilities;
import org.eclipse.lsp4j.CompletionItemCapabilities;
import org.eclipse.lsp4j.CompletionItemInsertTextModeSupportCapabilities;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.CompletionItemKindCapabilities;
import org.eclipse.lsp4j.FoldingRangeCapabilities;
import org.eclipse.lsp4j.HoverCapabilities;
import org.eclipse.lsp4j.InsertTextMode;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.PublishDiagnosticsCapabilities;
import org.eclipse.lsp4j.SemanticTokensCapabilities;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;

/** What a client has said that it can take. Where it is silent, it gets only what the protocol asks of every client. */
record Abilities(Optional<ClientCapabilities> stated) {

    boolean snippets() {
        return completionItem()
                .map(CompletionItemCapabilities::getSnippetSupport)
                .orElse(false);
    }

    boolean insertsAsIs() {
        return completionItem()
                .map(CompletionItemCapabilities::getInsertTextModeSupport)
                .map(CompletionItemInsertTextModeSupportCapabilities::getValueSet)
                .filter(modes -> modes.contains(InsertTextMode.AsIs))
                .isPresent();
    }

    /** A client that lists its kinds also copes with any other. */
    boolean knows(CompletionItemKind kind) {
        return kind.getValue() <= CompletionItemKind.Reference.getValue()
                || document(TextDocumentClientCapabilities::getCompletion)
                        .map(CompletionCapabilities::getCompletionItemKind)
                        .map(CompletionItemKindCapabilities::getValueSet)
                        .isPresent();
    }

    boolean markdownInCompletions() {
        return prefersMarkdown(completionItem().map(CompletionItemCapabilities::getDocumentationFormat));
    }

    boolean markdownInHovers() {
        return prefersMarkdown(
                document(TextDocumentClientCapabilities::getHover).map(HoverCapabilities::getContentFormat));
    }

    boolean relatedInformation() {
        return document(TextDocumentClientCapabilities::getPublishDiagnostics)
                .map(PublishDiagnosticsCapabilities::getRelatedInformation)
                .orElse(false);
    }

    /** Whether a quick fix may carry its edit. If not, it has to be a command. */
    boolean actionsWithEdits() {
        return document(TextDocumentClientCapabilities::getCodeAction)
                .map(CodeActionCapabilities::getCodeActionLiteralSupport)
                .isPresent();
    }

    /** Whether a quick fix has to be a command, for which the server then sends the edit, and can be one. */
    boolean actionsAsCommands() {
        return !actionsWithEdits()
                && stated.map(ClientCapabilities::getWorkspace)
                        .map(WorkspaceClientCapabilities::getApplyEdit)
                        .orElse(false);
    }

    int mostFolds() {
        return document(TextDocumentClientCapabilities::getFoldingRange)
                .map(FoldingRangeCapabilities::getRangeLimit)
                .filter(limit -> limit >= 0)
                .orElse(Integer.MAX_VALUE);
    }

    boolean colours(String tokenType) {
        return document(TextDocumentClientCapabilities::getSemanticTokens)
                .map(SemanticTokensCapabilities::getTokenTypes)
                .map(types -> types.isEmpty() || types.contains(tokenType))
                .orElse(true);
    }

    /** The formats are in the client's order of preference. */
    private static boolean prefersMarkdown(Optional<List<String>> formats) {
        return formats.filter(it -> it.indexOf(MarkupKind.MARKDOWN) == 0).isPresent();
    }

    private Optional<CompletionItemCapabilities> completionItem() {
        return document(TextDocumentClientCapabilities::getCompletion).map(CompletionCapabilities::getCompletionItem);
    }

    private <T> Optional<T> document(Function<TextDocumentClientCapabilities, T> part) {
        return stated.map(ClientCapabilities::getTextDocument).map(part);
    }
}
