package org.small.lang.ide.lsp;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.ApplyWorkspaceEditResponse;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticRelatedInformation;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.services.LanguageClient;
import org.small.lang.ide.Problem;
import org.small.lang.notation.message.Catalogue;

/** The editor at the other end: its human language, what it can take, and what it is told unasked. */
final class Client {

    private final boolean choosesLanguage;
    private volatile Catalogue catalogue;
    private volatile Abilities abilities = new Abilities(Optional.empty());
    private volatile LanguageClient remote;

    Client(Catalogue catalogue, boolean choosesLanguage) {
        this.catalogue = catalogue;
        this.choosesLanguage = choosesLanguage;
    }

    void connect(LanguageClient connected) {
        remote = connected;
    }

    void introduce(InitializeParams params) {
        abilities = new Abilities(Optional.ofNullable(params.getCapabilities()));
        if (choosesLanguage) {
            Optional.ofNullable(params.getLocale()).flatMap(Catalogue::of).ifPresent(own -> catalogue = own);
        }
    }

    Catalogue catalogue() {
        return catalogue;
    }

    Abilities abilities() {
        return abilities;
    }

    void publish(OpenFile file, List<Problem> problems) {
        remote.publishDiagnostics(new PublishDiagnosticsParams(
                file.uri(),
                problems.stream().map(problem -> diagnostic(file, problem)).toList(),
                file.getVersion()));
    }

    CompletableFuture<ApplyWorkspaceEditResponse> apply(WorkspaceEdit edit) {
        return remote.applyEdit(new ApplyWorkspaceEditParams(edit));
    }

    void log(String message) {
        remote.logMessage(new MessageParams(MessageType.Error, message));
    }

    Diagnostic diagnostic(OpenFile file, Problem problem) {
        Range range = file.range(problem.span());
        DiagnosticSeverity severity =
                switch (problem.severity()) {
                    case ERROR -> DiagnosticSeverity.Error;
                    case WARNING -> DiagnosticSeverity.Warning;
                    case GAP -> DiagnosticSeverity.Information;
                };
        Diagnostic diagnostic = new Diagnostic(range, problem.message(), severity, "small", problem.code());
        if (abilities.relatedInformation()) {
            diagnostic.setRelatedInformation(problem.notes().stream()
                    .map(note -> new DiagnosticRelatedInformation(new Location(file.uri(), range), note))
                    .toList());
        }
        return diagnostic;
    }
}
