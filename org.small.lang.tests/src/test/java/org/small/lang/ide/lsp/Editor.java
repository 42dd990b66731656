package org.small.lang.ide.lsp;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.small.lang.model.text.Edit;
import org.small.lang.model.text.Span;

/** A client of a real `small lsp` process. */
public final class Editor implements LanguageClient, AutoCloseable {

    private static final int PATIENCE_SECONDS = 120;

    private final Process process;
    private final LanguageServer server;
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final Map<String, BlockingQueue<PublishDiagnosticsParams>> published = new ConcurrentHashMap<>();
    private final List<String> log = new CopyOnWriteArrayList<>();
    private int version;

    /** Takes the command that stands for `small`. */
    public Editor(List<String> small, ClientCapabilities capabilities) throws IOException {
        process = new ProcessBuilder(Stream.concat(small.stream(), Stream.of("lsp", "--locale", "en"))
                        .toList())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        Launcher<LanguageServer> launcher = LSPLauncher.createClientLauncher(
                this, process.getInputStream(), process.getOutputStream(), threads, null);
        launcher.startListening();
        server = launcher.getRemoteProxy();
        InitializeParams params = new InitializeParams();
        params.setCapabilities(capabilities);
        await(server.initialize(params));
        server.initialized(new InitializedParams());
    }

    public static <T> T await(CompletableFuture<T> answer) {
        return answer.orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS).join();
    }

    /** Worked out apart from the server's own counting. */
    public static Position position(String text, int offset) {
        String[] lines = text.substring(0, offset).split("\r\n|\r|\n", -1);
        return new Position(lines.length - 1, lines[lines.length - 1].length());
    }

    public static Range range(String text, int start, int end) {
        return new Range(position(text, start), position(text, end));
    }

    public static String apply(List<? extends TextEdit> edits, String text) {
        Map<Position, Integer> offsets = new HashMap<>();
        IntStream.rangeClosed(0, text.length()).forEach(i -> offsets.put(position(text, i), i));
        return Edit.apply(
                edits.stream()
                        .map(edit -> new Edit(
                                new Span(
                                        offsets.get(edit.getRange().getStart()),
                                        offsets.get(edit.getRange().getEnd())),
                                edit.getNewText()))
                        .toList(),
                text);
    }

    public LanguageServer server() {
        return server;
    }

    public TextDocumentService documents() {
        return server.getTextDocumentService();
    }

    public List<String> log() {
        return log;
    }

    public List<Diagnostic> open(String uri, String text) {
        documents().didOpen(new DidOpenTextDocumentParams(new TextDocumentItem(uri, "small", ++version, text)));
        return next(uri);
    }

    /** Without a range, the text is the whole file's. */
    public List<Diagnostic> change(String uri, Range range, String text) {
        TextDocumentContentChangeEvent change = new TextDocumentContentChangeEvent(text);
        change.setRange(range);
        documents()
                .didChange(new DidChangeTextDocumentParams(
                        new VersionedTextDocumentIdentifier(uri, ++version), List.of(change)));
        return next(uri);
    }

    public List<Diagnostic> next(String uri) {
        try {
            return Objects.requireNonNull(
                            queue(uri).poll(PATIENCE_SECONDS, TimeUnit.SECONDS), "no diagnostics for " + uri)
                    .getDiagnostics();
        } catch (InterruptedException interrupted) {
            throw new IllegalStateException(interrupted);
        }
    }

    private BlockingQueue<PublishDiagnosticsParams> queue(String uri) {
        return published.computeIfAbsent(uri, key -> new LinkedBlockingQueue<>());
    }

    public int exitStatus() {
        return await(process.onExit()).exitValue();
    }

    public void hangUp() throws IOException {
        process.getOutputStream().close();
    }

    @Override
    public void publishDiagnostics(PublishDiagnosticsParams diagnostics) {
        queue(diagnostics.getUri()).add(diagnostics);
    }

    @Override
    public void logMessage(MessageParams message) {
        log.add(message.getMessage());
    }

    @Override
    public void showMessage(MessageParams message) {
        logMessage(message);
    }

    @Override
    public CompletableFuture<MessageActionItem> showMessageRequest(ShowMessageRequestParams request) {
        throw new UnsupportedOperationException(request.getMessage());
    }

    @Override
    public void telemetryEvent(Object event) {
        throw new UnsupportedOperationException(event.toString());
    }

    @Override
    public void close() throws IOException {
        hangUp();
        process.onExit()
                .completeOnTimeout(process, PATIENCE_SECONDS, TimeUnit.SECONDS)
                .join()
                .toHandle()
                .destroy();
        threads.shutdown();
    }
}
