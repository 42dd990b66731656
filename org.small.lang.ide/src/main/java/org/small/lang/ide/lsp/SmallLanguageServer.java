package org.small.lang.ide.lsp;

import com.google.inject.Guice;
import com.google.inject.Inject;
import com.google.inject.Singleton;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.eclipse.emf.common.util.URI;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.xtext.ide.server.LanguageServerImpl;
import org.eclipse.xtext.ide.server.ServerModule;
import org.eclipse.xtext.resource.IResourceServiceProvider;
import org.eclipse.xtext.util.Modules2;
import org.small.lang.model.limit.DeepStack;
import org.small.lang.notation.message.Catalogue;

/** Xtext's language server, for files of any name and in any place. */
@Singleton
public final class SmallLanguageServer extends LanguageServerImpl {

    /** What the protocol has a server exit with, when it was not shut down first. */
    private static final int NOT_SHUT_DOWN = 1;

    private final Client editor;
    private final IResourceServiceProvider services;
    private final CompletableFuture<Integer> status = new CompletableFuture<>();
    private volatile boolean shutDown;

    @Inject
    SmallLanguageServer(Client editor, IResourceServiceProvider services) {
        this.editor = editor;
        this.services = services;
    }

    /** Serves until the client says `exit` or goes away, and gives the exit status. */
    public static int serve(InputStream in, OutputStream out, Catalogue catalogue) {
        SmallLanguageServer server = Guice.createInjector(
                        Modules2.mixin(new ServerModule(), new SmallServerModule(catalogue)))
                .getInstance(SmallLanguageServer.class);
        Launcher<LanguageClient> launcher = new Launcher.Builder<LanguageClient>()
                .setLocalService(server)
                .setRemoteInterface(LanguageClient.class)
                .setInput(in)
                .setOutput(out)
                .setExecutorService(Executors.newCachedThreadPool(DeepStack::newThread))
                .create();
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
        return CompletableFuture.completedFuture(super.initialize(params).join());
    }

    @Override
    protected ServerCapabilities createServerCapabilities(InitializeParams params) {
        ServerCapabilities capabilities = super.createServerCapabilities(params);
        capabilities.setCompletionProvider(new CompletionOptions(false, List.of("(", "\\")));
        capabilities.setFoldingRangeProvider(true);
        capabilities.setSignatureHelpProvider(null);
        capabilities.setExecuteCommandProvider(null);
        capabilities.setWorkspaceSymbolProvider(false);
        return capabilities;
    }

    /** What was asked before is answered first. */
    @Override
    public CompletableFuture<Object> shutdown() {
        shutDown = true;
        return CompletableFuture.completedFuture(
                getRequestManager().runRead(cancel -> null).join());
    }

    @Override
    public void exit() {
        status.complete(shutDown ? 0 : NOT_SHUT_DOWN);
    }

    @Override
    protected IResourceServiceProvider getResourceServiceProvider(URI uri) {
        return services;
    }

    /** A client knows a file only by the very spelling that it sent, so Xtext must not tidy it. */
    @Override
    protected URI getURI(TextDocumentIdentifier document) {
        return URI.createURI(document.getUri());
    }

    @Override
    protected URI getURI(TextDocumentItem document) {
        return URI.createURI(document.getUri());
    }
}
