package org.small.lang.ide.lsp;

import com.google.inject.Singleton;
import java.util.List;
import java.util.Optional;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CompletionCapabilities;
import org.eclipse.lsp4j.CompletionItemCapabilities;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticRelatedInformation;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.services.LanguageClient;
import org.small.lang.ide.Problem;

/** The editor at the other end: what it can take, and what it is told unasked. */
@Singleton
final class Client {

    private volatile LanguageClient remote;
    private volatile boolean takesSnippets;

    void connect(LanguageClient connected) {
        remote = connected;
    }

    void introduce(InitializeParams params) {
        takesSnippets = Optional.ofNullable(params.getCapabilities())
                .map(ClientCapabilities::getTextDocument)
                .map(TextDocumentClientCapabilities::getCompletion)
                .map(CompletionCapabilities::getCompletionItem)
                .map(CompletionItemCapabilities::getSnippetSupport)
                .orElse(false);
    }

    boolean takesSnippets() {
        return takesSnippets;
    }

    void publish(OpenFile file, List<Problem> problems) {
        remote.publishDiagnostics(new PublishDiagnosticsParams(
                file.uri(),
                problems.stream().map(problem -> diagnostic(file, problem)).toList(),
                file.getVersion()));
    }

    void log(String message) {
        remote.logMessage(new MessageParams(MessageType.Error, message));
    }

    static Diagnostic diagnostic(OpenFile file, Problem problem) {
        Range range = file.range(problem.span());
        DiagnosticSeverity severity =
                switch (problem.severity()) {
                    case ERROR -> DiagnosticSeverity.Error;
                    case WARNING -> DiagnosticSeverity.Warning;
                    case GAP -> DiagnosticSeverity.Information;
                };
        Diagnostic diagnostic = new Diagnostic(range, problem.message(), severity, "small", problem.code());
        diagnostic.setRelatedInformation(problem.notes().stream()
                .map(note -> new DiagnosticRelatedInformation(new Location(file.uri(), range), note))
                .toList());
        return diagnostic;
    }
}
