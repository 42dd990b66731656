package org.small.lang.ide.lsp;

import com.google.inject.Inject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.SemanticTokenTypes;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.xtext.ide.server.Document;
import org.eclipse.xtext.ide.server.semantictokens.SemanticTokensService;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.CancelIndicator;
import org.small.lang.ide.Highlight;

/** `textDocument/semanticTokens/full`. */
final class SemanticTokensAdapter extends SemanticTokensService {

    private final Client client;

    @Inject
    SemanticTokensAdapter(Client client) {
        this.client = client;
    }

    @Override
    public List<String> getTokenTypes() {
        return Arrays.stream(Highlight.Kind.values())
                .map(SemanticTokensAdapter::type)
                .toList();
    }

    @Override
    public List<String> getTokenModifiers() {
        return List.of();
    }

    /** Only the protocol's standard types, for which every theme has a colour. */
    private static String type(Highlight.Kind kind) {
        return switch (kind) {
            case COMMENT -> SemanticTokenTypes.Comment;
            case KEYWORD -> SemanticTokenTypes.Keyword;
            case RULE -> SemanticTokenTypes.Function;
            case LABEL -> SemanticTokenTypes.Type;
            case NAME -> SemanticTokenTypes.Variable;
            case NUMBER -> SemanticTokenTypes.Number;
            case STRING -> SemanticTokenTypes.String;
            case ARROW -> SemanticTokenTypes.Operator;
            case HOLE -> SemanticTokenTypes.Macro;
        };
    }

    @Override
    public SemanticTokens semanticTokensFull(
            Document document, XtextResource resource, SemanticTokensParams params, CancelIndicator cancel) {
        OpenFile file = OpenFile.of(document);
        List<Integer> data = new ArrayList<>();
        Position last = new Position(0, 0);
        for (Highlight highlight : file.analysis().highlights()) {
            if (!client.abilities().colours(type(highlight.kind()))) {
                continue;
            }
            Position start = file.getPosition(highlight.span().start());
            int lines = start.getLine() - last.getLine();
            int type = getTokenTypes().indexOf(type(highlight.kind()));
            data.addAll(List.of(
                    lines,
                    start.getCharacter() - (lines == 0 ? last.getCharacter() : 0),
                    highlight.span().length(),
                    type,
                    0));
            last = start;
        }
        return new SemanticTokens(data);
    }
}
