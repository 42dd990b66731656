package org.small.lang.ide.lsp;

import com.google.common.base.Throwables;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.concurrent.Executors;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.json.StreamMessageConsumer;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.services.ServiceEndpoints;
import org.eclipse.lsp4j.services.LanguageClient;
import org.small.lang.check.Checker;
import org.small.lang.model.limit.DeepStack;

/** Joins the server to a pair of streams, with the {@link Gate} in between. */
final class Connection extends Launcher.Builder<LanguageClient> {

    private final Client client;

    private Connection(Client client) {
        this.client = client;
    }

    static Launcher<LanguageClient> of(SmallLanguageServer server, Client client, InputStream in, OutputStream out) {
        return new Connection(client)
                .setLocalService(server)
                .setRemoteInterface(LanguageClient.class)
                .setInput(in)
                .setOutput(out)
                .setExecutorService(Executors.newCachedThreadPool(DeepStack::newThread))
                .create();
    }

    @Override
    protected RemoteEndpoint createRemoteEndpoint(MessageJsonHandler json) {
        Gate gate = new Gate(ServiceEndpoints.toEndpoint(localServices), client);
        RemoteEndpoint endpoint = new RemoteEndpoint(new StreamMessageConsumer(output, json), gate, this::error);
        endpoint.setJsonHandler(json);
        json.setMethodProvider(endpoint);
        return endpoint;
    }

    /** LSP4J's own answer to a failure holds a stack trace. */
    private ResponseError error(Throwable failure) {
        Throwable cause = Throwables.getRootCause(failure);
        return cause instanceof ResponseErrorException refusal
                ? refusal.getResponseError()
                : new ResponseError(
                        ResponseErrorCode.InternalError, client.catalogue().text(Checker.reason(cause)), null);
    }
}
