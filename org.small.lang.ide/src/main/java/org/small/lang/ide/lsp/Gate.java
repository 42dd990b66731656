package org.small.lang.ide.lsp;

import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.jsonrpc.Endpoint;
import org.eclipse.lsp4j.jsonrpc.MessageIssueException;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.RequestMessage;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.validation.ReflectiveMessageValidator;

/**
 * Lets through only the messages that Small serves, and only between `initialize` and `shutdown`. Xtext's server takes
 * any message at any time, and fails on many.
 */
final class Gate implements Endpoint {

    private static final String INITIALIZE = "initialize";
    private static final String SHUTDOWN = "shutdown";
    private static final String EXIT = "exit";

    static final Set<String> REQUESTS = Set.of(
            INITIALIZE,
            SHUTDOWN,
            "textDocument/codeAction",
            "textDocument/completion",
            "textDocument/definition",
            "textDocument/documentHighlight",
            "textDocument/documentSymbol",
            "textDocument/foldingRange",
            "textDocument/formatting",
            "textDocument/hover",
            "textDocument/prepareRename",
            "textDocument/rangeFormatting",
            "textDocument/references",
            "textDocument/rename",
            "textDocument/semanticTokens/full",
            "workspace/executeCommand");

    private static final Set<String> NOTIFICATIONS = Set.of(
            "initialized",
            "textDocument/didChange",
            "textDocument/didClose",
            "textDocument/didOpen",
            "workspace/didChangeWatchedFiles");

    private enum Stage {
        NEW,
        SERVING,
        SHUT_DOWN
    }

    private final Endpoint server;
    private final Client client;

    /** Only the thread that reads the messages uses it. */
    private Stage stage = Stage.NEW;

    Gate(Endpoint server, Client client) {
        this.server = server;
        this.client = client;
    }

    static ResponseErrorException refusal(ResponseErrorCode code, String reason) {
        return new ResponseErrorException(new ResponseError(code, reason, null));
    }

    @Override
    public CompletableFuture<?> request(String method, Object parameter) {
        if (stage == Stage.NEW && !method.equals(INITIALIZE)) {
            return refuse(ResponseErrorCode.ServerNotInitialized, "lsp.too-early", method);
        } else if (stage == Stage.SHUT_DOWN) {
            return refuse(ResponseErrorCode.InvalidRequest, "lsp.too-late", method);
        } else if (stage == Stage.SERVING && method.equals(INITIALIZE)) {
            return refuse(ResponseErrorCode.InvalidRequest, "lsp.twice", method);
        } else if (!REQUESTS.contains(method)) {
            return refuse(ResponseErrorCode.MethodNotFound, "lsp.unknown", method);
        } else if (!method.equals(SHUTDOWN) && !isComplete(method, parameter)) {
            return refuse(ResponseErrorCode.InvalidParams, "lsp.parameters", method);
        }
        CompletableFuture<?> answer = server.request(method, parameter);
        stage = method.equals(SHUTDOWN) ? Stage.SHUT_DOWN : Stage.SERVING;
        return answer;
    }

    /** Whether the parameters have all that the protocol requires. `initialize` can do without any of its own. */
    private static boolean isComplete(String method, Object parameter) {
        if (parameter == null || method.equals(INITIALIZE)) {
            return parameter != null;
        }
        RequestMessage request = new RequestMessage();
        request.setId(0);
        request.setMethod(method);
        request.setParams(parameter);
        try {
            new ReflectiveMessageValidator().consume(request);
            return true;
        } catch (MessageIssueException incomplete) {
            return false;
        }
    }

    private CompletableFuture<?> refuse(ResponseErrorCode code, String key, String method) {
        return CompletableFuture.failedFuture(refusal(code, client.catalogue().text(key, method)));
    }

    /** A notification has no answer, so the others are dropped. */
    @Override
    public void notify(String method, Object parameter) {
        if (method.equals(EXIT) || (stage == Stage.SERVING && NOTIFICATIONS.contains(method))) {
            server.notify(method, parameter);
        }
    }
}
