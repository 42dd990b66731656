package org.small.lang.ide.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.small.lang.ide.lsp.Editor.await;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.small.lang.Fixtures;

/** What the protocol asks of any server, with clients that differ from the usual one. */
class ProtocolIT {

    private static final String URI = "untitled:one";
    private static final TextDocumentIdentifier FILE = new TextDocumentIdentifier(URI);
    private static final HoverParams AT_THE_RULE = new HoverParams(FILE, new Position(2, 15));
    private static final String WRONG = "use exp\nexercise 1\n(d1): 1 →exp {(exp_n)} 2\n";

    private static Editor started(String... options) throws IOException {
        return new Editor(Editor.SMALL, List.of(options));
    }

    private static ResponseError error(Editor editor, String method, Object parameter) {
        Throwable failure = catchThrowable(() -> await(editor.endpoint().request(method, parameter)));
        assertThat(failure).as(method).hasCauseInstanceOf(ResponseErrorException.class);
        return ((ResponseErrorException) failure.getCause()).getResponseError();
    }

    @Test
    void nothingButMessagesIsWrittenWhateverPrintsOrFails() throws IOException, URISyntaxException {
        Path tests = Path.of(
                getClass().getProtectionDomain().getCodeSource().getLocation().toURI());
        List<String> noisy =
                List.of(Editor.JAVA, "-cp", Fixtures.JAR + File.pathSeparator + tests, NoisySmall.class.getName());
        try (Editor editor = new Editor(noisy, Editor.modern())) {
            editor.open(URI, WRONG);
            assertThat(error(editor, "textDocument/rename", new RenameParams(FILE, new Position(2, 1), "exp_n"))
                            .getCode())
                    .isEqualTo(-32803);
            assertThat(error(editor, "textDocument/hover", Map.of()).getData())
                    .as("no stack trace")
                    .isNull();
            editor.endpoint().notify("textDocument/didChange", Map.of());
            editor.send("{\"jsonrpc\": broken, \"and\": \"more\"}");
            assertThat(editor.change(URI, null, WRONG.replace("} 2", "} 1"))).isEmpty();
        }
    }

    @Test
    void requestsAreServedOnlyFromInitializeToShutdown() throws IOException {
        try (Editor editor = started()) {
            editor.documents().didOpen(new DidOpenTextDocumentParams(new TextDocumentItem(URI, "small", 1, WRONG)));
            assertThat(error(editor, "textDocument/hover", AT_THE_RULE).getCode())
                    .isEqualTo(-32002);
            assertThat(error(editor, "shutdown", null).getCode()).isEqualTo(-32002);

            editor.initialize("{}", null);
            assertThat(await(editor.documents().hover(AT_THE_RULE)))
                    .as("the early file was not opened")
                    .isNull();
            assertThat(error(editor, "initialize", new InitializeParams()).getCode())
                    .isEqualTo(-32600);
            assertThat(error(editor, "textDocument/hover", null).getCode()).isEqualTo(-32602);
            for (String request : Gate.REQUESTS) {
                if (request.contains("/")) {
                    assertThat(error(editor, request, Map.of()).getCode())
                            .as(request)
                            .isEqualTo(-32602);
                }
            }
            Map<String, ?> noUri = Map.of("textDocument", Map.of(), "position", Map.of("line", 0, "character", 0));
            assertThat(error(editor, "textDocument/hover", noUri).getCode()).isEqualTo(-32602);
            for (String unknown : List.of("small/unheard", "$/unheard", "textDocument/inlayHint", "workspace/symbol")) {
                editor.endpoint().notify(unknown, Map.of());
                assertThat(error(editor, unknown, Map.of()).getCode()).isEqualTo(-32601);
            }

            await(editor.server().shutdown());
            assertThat(error(editor, "textDocument/hover", AT_THE_RULE).getCode())
                    .isEqualTo(-32600);
            assertThat(error(editor, "shutdown", null).getCode()).isEqualTo(-32600);
            editor.server().exit();
            assertThat(editor.exitStatus()).isZero();
        }
    }

    @ParameterizedTest
    @CsvSource({"--stdio, it-CH, Esercizio", "--locale=en, it, Exercise", "--locale=it, de, Esercizio"})
    void theClientsLocaleCountsUnlessTheCommandNamesOne(String option, String locale, String word) throws IOException {
        try (Editor editor = started(option)) {
            editor.initialize("{}", locale);
            editor.open(URI, WRONG);
            assertThat(await(editor.documents().documentSymbol(new DocumentSymbolParams(FILE)))
                            .get(0)
                            .getLeft()
                            .getName())
                    .startsWith(word);
        }
    }

    @Test
    @SuppressWarnings("deprecation")
    void aClientThatClaimsNothingGetsOnlyTheBasics() throws IOException {
        try (Editor editor = started("--locale=en")) {
            ServerCapabilities offered = editor.initialize("{}", null);
            Diagnostic finding = editor.open(URI, WRONG).get(0);
            assertThat(finding.getRelatedInformation()).isNull();
            assertThat(offered.getCodeActionProvider().getLeft()).isFalse();
            assertThat(await(editor.documents().codeAction(fixing(finding)))).isEmpty();

            MarkupContent hover =
                    await(editor.documents().hover(AT_THE_RULE)).getContents().getRight();
            assertThat(hover.getKind()).isEqualTo("plaintext");
            assertThat(hover.getValue()).contains("─ (exp_n)").doesNotContain("```");
            assertThat(await(editor.documents().documentSymbol(new DocumentSymbolParams(FILE))))
                    .extracting(it -> it.getLeft().getContainerName())
                    .containsExactly(null, "Exercise 1: incorrect");

            assertThat(proposals(editor, "use exp\n1 + 2 →exp { ("))
                    .isNotEmpty()
                    .allSatisfy(item -> {
                        assertThat(item.getDocumentation().getRight().getKind()).isEqualTo("plaintext");
                        assertThat(item.getInsertTextFormat()).isNull();
                        assertThat(item.getInsertTextMode()).isNull();
                    });
            assertThat(proposals(editor, "use exp\n\\sig"))
                    .extracting(CompletionItem::getKind)
                    .containsOnly(CompletionItemKind.Text);
        }
    }

    @Test
    void aClientWithFewAbilitiesGetsWhatItCanTake() throws IOException {
        try (Editor editor = started()) {
            ServerCapabilities offered = editor.initialize("""
                    {"workspace": {"applyEdit": true},
                     "textDocument": {"foldingRange": {"rangeLimit": 1}, "semanticTokens": {"tokenTypes": ["string"]}}}
                    """, null);
            Diagnostic finding = editor.open(URI, WRONG).get(0);
            Command fix =
                    await(editor.documents().codeAction(fixing(finding))).get(0).getLeft();
            assertThat(offered.getExecuteCommandProvider().getCommands()).containsExactly(fix.getCommand());
            await(editor.server()
                    .getWorkspaceService()
                    .executeCommand(new ExecuteCommandParams(fix.getCommand(), fix.getArguments())));
            assertThat(Editor.apply(editor.applied().get(0).getChanges().get(URI), WRONG))
                    .isEqualTo(WRONG.replace("} 2", "} 1"));

            editor.change(URI, null, WRONG + "exercise 2\n2 →exp 2 by exp_n\n");
            assertThat(await(editor.documents().foldingRange(new FoldingRangeRequestParams(FILE))))
                    .hasSize(1);
            assertThat(await(editor.documents().semanticTokensFull(new SemanticTokensParams(FILE)))
                            .getData())
                    .containsExactly(0, 4, 3, 6, 0);
        }
    }

    private static CodeActionParams fixing(Diagnostic finding) {
        return new CodeActionParams(FILE, finding.getRange(), new CodeActionContext(List.of(finding)));
    }

    private static List<CompletionItem> proposals(Editor editor, String text) {
        editor.change(URI, null, text);
        return await(editor.documents().completion(new CompletionParams(FILE, Editor.position(text, text.length()))))
                .getRight()
                .getItems();
    }
}
