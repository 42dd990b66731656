package org.small.lang.ide.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.util.concurrent.Futures;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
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
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.ApplyWorkspaceEditResponse;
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
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.Endpoint;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.small.lang.Fixtures;
import org.small.lang.model.text.Edit;
import org.small.lang.model.text.Span;

/** A client of a real `small lsp` process. Closing it fails the test if the server wrote anything but messages. */
public final class Editor implements LanguageClient, AutoCloseable {

    static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();
    static final List<String> SMALL = List.of(JAVA, "-jar", Fixtures.JAR.toString());

    private static final int PATIENCE_SECONDS = 120;

    private final Process process;
    private final StrictMessages output;
    private final Launcher<LanguageServer> launcher;
    private final Future<Void> listening;
    private final LanguageServer server;
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final Map<String, BlockingQueue<PublishDiagnosticsParams>> published = new ConcurrentHashMap<>();
    private final List<String> log = new CopyOnWriteArrayList<>();
    private final List<WorkspaceEdit> applied = new CopyOnWriteArrayList<>();
    private int version;

    /** Takes the command that stands for `small`, and has the server initialised, in English. */
    public Editor(List<String> small, ClientCapabilities capabilities) throws IOException {
        this(small, List.of("--locale", "en"));
        initialize(capabilities, null);
    }

    /** Only starts the process. */
    Editor(List<String> small, List<String> options) throws IOException {
        process = new ProcessBuilder(Stream.of(small, List.of("lsp"), options)
                        .flatMap(List::stream)
                        .toList())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        output = new StrictMessages(process.getInputStream());
        launcher = LSPLauncher.createClientLauncher(this, output, process.getOutputStream(), threads, null);
        listening = launcher.startListening();
        server = launcher.getRemoteProxy();
    }

    /** A client that has most of what Small can use. */
    static ClientCapabilities modern() {
        return capabilities("""
                {"textDocument": {
                  "publishDiagnostics": {"relatedInformation": true},
                  "hover": {"contentFormat": ["markdown", "plaintext"]},
                  "documentSymbol": {"hierarchicalDocumentSymbolSupport": true},
                  "codeAction": {"codeActionLiteralSupport": {"codeActionKind": {"valueSet": ["quickfix"]}}}}}
                """);
    }

    private static ClientCapabilities capabilities(String json) {
        return new MessageJsonHandler(Map.of()).getGson().fromJson(json, ClientCapabilities.class);
    }

    ServerCapabilities initialize(String capabilities, String locale) {
        return initialize(capabilities(capabilities), locale);
    }

    private ServerCapabilities initialize(ClientCapabilities capabilities, String locale) {
        InitializeParams params = new InitializeParams();
        params.setCapabilities(capabilities);
        params.setLocale(locale);
        ServerCapabilities offered = await(server.initialize(params)).getCapabilities();
        server.initialized(new InitializedParams());
        return offered;
    }

    /** For messages that no proper client would send. */
    Endpoint endpoint() {
        return launcher.getRemoteEndpoint();
    }

    /** For a text that is no message at all. */
    void send(String ascii) throws IOException {
        process.getOutputStream()
                .write(("Content-Length: " + ascii.length() + "\r\n\r\n" + ascii).getBytes(StandardCharsets.US_ASCII));
        process.getOutputStream().flush();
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

    /** The edits that the server has sent. */
    List<WorkspaceEdit> applied() {
        return applied;
    }

    public List<Diagnostic> open(String uri, String text) {
        return open(uri, "small", text);
    }

    List<Diagnostic> open(String uri, String language, String text) {
        documents().didOpen(new DidOpenTextDocumentParams(new TextDocumentItem(uri, language, ++version, text)));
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
    public CompletableFuture<ApplyWorkspaceEditResponse> applyEdit(ApplyWorkspaceEditParams params) {
        applied.add(params.getEdit());
        return CompletableFuture.completedFuture(new ApplyWorkspaceEditResponse(true));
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
        Futures.getUnchecked(listening);
        threads.shutdown();
        assertThat(output.fault()).as("output that is no message").isEmpty();
    }
}
