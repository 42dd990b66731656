package org.small.lang.ide.lsp;

import com.google.inject.Guice;
import com.google.inject.Inject;
import com.google.inject.Provider;
import com.google.inject.Singleton;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import org.eclipse.emf.common.util.URI;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.xtext.ide.server.BuildManager;
import org.eclipse.xtext.ide.server.LanguageServerImpl;
import org.eclipse.xtext.ide.server.ServerModule;
import org.eclipse.xtext.resource.IResourceServiceProvider;
import org.eclipse.xtext.util.Modules2;
import org.small.lang.ide.Workspace;
import org.small.lang.model.limit.DeepStack;
import org.small.lang.notation.message.Catalogue;

/** Xtext's language server, for files of any name and in any place. */
@Singleton
public final class SmallLanguageServer extends LanguageServerImpl {

    /** What the protocol has a server exit with, when it was not shut down first. */
    private static final int NOT_SHUT_DOWN = 1;

    private final Client editor;
    private final OpenFiles files;
    private final Provider<Workspace> workspace;
    private final IResourceServiceProvider services;
    private final CompletableFuture<Integer> status = new CompletableFuture<>();
    private DiskWatch watch;
    private volatile boolean shutDown;

    @Inject
    SmallLanguageServer(
            Client editor, OpenFiles files, Provider<Workspace> workspace, IResourceServiceProvider services) {
        this.editor = editor;
        this.files = files;
        this.workspace = workspace;
        this.services = services;
    }

    /**
     * Serves until the client says `exit` or goes away, and gives the exit status.
     *
     * @param followsClient whether the client's `locale` goes before the catalogue
     */
    public static int serve(InputStream in, OutputStream out, Catalogue catalogue, boolean followsClient) {
        Client client = new Client(catalogue, followsClient);
        SmallLanguageServer server = Guice.createInjector(
                        Modules2.mixin(new ServerModule(), new SmallServerModule(client)))
                .getInstance(SmallLanguageServer.class);
        Launcher<LanguageClient> launcher = Connection.of(server, client, in, out);
        server.connect(launcher.getRemoteProxy());
        Future<Void> listening = launcher.startListening();
        DeepStack.newThread(() -> server.exitAfter(listening)).start();
        return server.status.join();
    }

    private void exitAfter(Future<Void> listening) {
        try {
            listening.get();
        } catch (InterruptedException | ExecutionException broken) {
            shutDown = false;
        }
        exit();
    }

    @Override
    public void connect(LanguageClient client) {
        super.connect(client);
        editor.connect(client);
    }

    /** It is answered before the next message is read, which would cancel it. */
    @Override
    public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
        editor.introduce(params);
        InitializeResult result = super.initialize(params).join();
        watch = new DiskWatch(workspace.get(), () -> runBuildable(() -> files.changedOnDisk(List.of())));
        watch.start();
        return CompletableFuture.completedFuture(result);
    }

    @Override
    protected ServerCapabilities createServerCapabilities(InitializeParams params) {
        ServerCapabilities capabilities = super.createServerCapabilities(params);
        capabilities.setCompletionProvider(new CompletionOptions(false, List.of("(", "\\")));
        capabilities.setFoldingRangeProvider(true);
        capabilities.setSignatureHelpProvider(null);
        capabilities.setWorkspaceSymbolProvider(false);
        new QuickFixAdapter(files, editor).offer(capabilities);
        return capabilities;
    }

    /** What was asked before is answered first. */
    @Override
    public CompletableFuture<Object> shutdown() {
        shutDown = true;
        watch.stop();
        return CompletableFuture.completedFuture(getRequestManager()
                .runRead(cancel -> null)
                .exceptionally(cancelled -> null)
                .join());
    }

    @Override
    public void exit() {
        status.complete(shutDown ? 0 : NOT_SHUT_DOWN);
    }

    @Override
    public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
            DocumentSymbolParams params) {
        return isHierarchicalDocumentSymbolSupport()
                ? super.documentSymbol(params)
                : getRequestManager()
                        .runRead(cancel -> OutlineAdapter.flat(
                                files.get(params.getTextDocument().getUri())));
    }

    @Override
    public CompletableFuture<Object> executeCommand(ExecuteCommandParams params) {
        return new QuickFixAdapter(files, editor).execute(params);
    }

    @Override
    protected BuildManager.Buildable toBuildable(DidOpenTextDocumentParams params) {
        return files.open(params.getTextDocument());
    }

    @Override
    protected BuildManager.Buildable toBuildable(DidChangeWatchedFilesParams params) {
        return files.changedOnDisk(params.getChanges());
    }

    @Override
    protected IResourceServiceProvider getResourceServiceProvider(URI uri) {
        return services;
    }

    @Override
    protected URI getURI(TextDocumentIdentifier document) {
        return OpenFiles.key(document.getUri());
    }

    /** The client's project is never read, so its URI need not be one that Xtext can read. */
    @Override
    @SuppressWarnings("deprecation")
    protected URI getBaseDir(InitializeParams params) {
        return null;
    }
}
