package org.small.lang.ide.lsp;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionOptions;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.ExecuteCommandOptions;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.xtext.ide.server.codeActions.ICodeActionService2;
import org.small.lang.ide.Fix;
import org.small.lang.model.text.Span;

/** `textDocument/codeAction`, and the one command of `workspace/executeCommand`. */
record QuickFixAdapter(OpenFiles files, Client client) implements ICodeActionService2 {

    /** Its argument is the edit. */
    private static final String APPLY = "small.applyFix";

    void offer(ServerCapabilities capabilities) {
        boolean asCommands = client.abilities().actionsAsCommands();
        capabilities.setCodeActionProvider(
                client.abilities().actionsWithEdits()
                        ? Either.forRight(new CodeActionOptions(List.of(CodeActionKind.QuickFix)))
                        : Either.forLeft(asCommands));
        capabilities.setExecuteCommandProvider(asCommands ? new ExecuteCommandOptions(List.of(APPLY)) : null);
    }

    /** Some clients send the cursor's place, and with it the diagnostics of its whole line. */
    @Override
    public List<Either<Command, CodeAction>> getCodeActions(Options options) {
        CodeActionParams params = options.getCodeActionParams();
        if (!wantsFixes(params.getContext())) {
            return List.of();
        }
        OpenFile file = files.get(options.getURI());
        Span asked = Stream.ofNullable(params.getContext())
                .flatMap(context -> Stream.ofNullable(context.getDiagnostics()))
                .flatMap(List::stream)
                .map(diagnostic -> file.span(diagnostic.getRange()))
                .reduce(
                        file.span(params.getRange()),
                        (one, other) ->
                                new Span(Math.min(one.start(), other.start()), Math.max(one.end(), other.end())));
        return file.analysis().fixes(asked).stream()
                .map(fix -> action(fix, file))
                .toList();
    }

    /** The empty kind stands for all kinds. */
    private boolean wantsFixes(CodeActionContext context) {
        List<String> only = context == null || context.getOnly() == null ? List.of() : context.getOnly();
        return (client.abilities().actionsWithEdits() || client.abilities().actionsAsCommands())
                && (only.isEmpty() || only.contains(CodeActionKind.QuickFix) || only.contains(CodeActionKind.Empty));
    }

    private Either<Command, CodeAction> action(Fix fix, OpenFile file) {
        WorkspaceEdit edit = file.change(fix.edits());
        if (client.abilities().actionsAsCommands()) {
            return Either.forLeft(new Command(fix.title(), APPLY, List.of(edit)));
        }
        CodeAction action = new CodeAction(fix.title());
        action.setKind(CodeActionKind.QuickFix);
        action.setDiagnostics(List.of(client.diagnostic(file, fix.problem())));
        action.setEdit(edit);
        return Either.forRight(action);
    }

    CompletableFuture<Object> execute(ExecuteCommandParams params) {
        List<Object> arguments = Objects.requireNonNullElse(params.getArguments(), List.of());
        if (!APPLY.equals(params.getCommand())) {
            throw invalid("lsp.unknown", String.valueOf(params.getCommand()));
        }
        if (arguments.size() == 1 && arguments.get(0) instanceof JsonObject edit) {
            Gson json = new MessageJsonHandler(Map.of()).getGson();
            return client.apply(json.fromJson(edit, WorkspaceEdit.class)).thenApply(applied -> null);
        }
        throw invalid("lsp.parameters", APPLY);
    }

    private ResponseErrorException invalid(String key, String command) {
        return Gate.refusal(ResponseErrorCode.InvalidParams, client.catalogue().text(key, command));
    }
}
