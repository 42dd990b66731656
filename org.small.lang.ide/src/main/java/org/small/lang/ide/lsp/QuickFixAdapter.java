package org.small.lang.ide.lsp;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.xtext.ide.server.codeActions.ICodeActionService2;
import org.small.lang.ide.Fix;
import org.small.lang.model.text.Span;

/** `textDocument/codeAction`. */
record QuickFixAdapter(OpenFiles files) implements ICodeActionService2 {

    /** Some clients send the cursor's place, and with it the diagnostics of its whole line. */
    @Override
    public List<Either<Command, CodeAction>> getCodeActions(Options options) {
        CodeActionParams params = options.getCodeActionParams();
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
                .map(fix -> Either.<Command, CodeAction>forRight(action(fix, file)))
                .toList();
    }

    private static CodeAction action(Fix fix, OpenFile file) {
        CodeAction action = new CodeAction(fix.title());
        action.setKind(CodeActionKind.QuickFix);
        action.setDiagnostics(List.of(Client.diagnostic(file, fix.problem())));
        action.setEdit(file.change(fix.edits()));
        return action;
    }
}
