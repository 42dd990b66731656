package org.small.lang.ide.lsp;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.InsertTextMode;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.xtext.ide.server.Document;
import org.eclipse.xtext.ide.server.contentassist.ContentAssistService;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.CancelIndicator;
import org.small.lang.ide.Completion;

/** `textDocument/completion`. */
final class CompletionAdapter extends ContentAssistService {

    private final Client client;

    CompletionAdapter(Client client) {
        this.client = client;
    }

    /** The list is called incomplete, so that the client asks again instead of filtering it by rules of its own. */
    @Override
    public CompletionList createCompletionList(
            Document document, XtextResource resource, CompletionParams params, CancelIndicator cancel) {
        OpenFile file = OpenFile.of(document);
        int offset = file.getOffSet(params.getPosition());
        List<Completion> all = file.analysis().completions(offset);
        return new CompletionList(
                true,
                IntStream.range(0, all.size())
                        .mapToObj(i -> item(all.get(i), i, file, offset))
                        .toList());
    }

    private CompletionItem item(Completion completion, int rank, OpenFile file, int offset) {
        Abilities abilities = client.abilities();
        CompletionItem item = new CompletionItem(completion.label());
        item.setKind(
                switch (completion.kind()) {
                    case RULE -> CompletionItemKind.Function;
                    case LABEL -> CompletionItemKind.Reference;
                    case NAME -> CompletionItemKind.Variable;
                    case SYMBOL ->
                        abilities.knows(CompletionItemKind.Operator)
                                ? CompletionItemKind.Operator
                                : CompletionItemKind.Text;
                    case KEYWORD -> CompletionItemKind.Keyword;
                    case LANGUAGE -> CompletionItemKind.Module;
                });
        item.setDetail(completion.detail());
        if (!completion.documentation().isEmpty()) {
            Markup markup = new Markup(abilities.markdownInCompletions());
            item.setDocumentation(markup.content(markup.figure(completion.documentation())));
        }
        item.setSortText(String.format(Locale.ROOT, "%05d", rank));
        item.setFilterText(file.getContents().substring(completion.edit().span().start(), offset) + completion.label());
        if (abilities.insertsAsIs()) {
            item.setInsertTextMode(InsertTextMode.AsIs);
        }
        item.setTextEdit(Either.forLeft(file.edit(completion.edit())));
        item.setAdditionalTextEdits(completion.others().stream().map(file::edit).toList());
        return abilities.snippets() && completion.edit().text().matches("[^\\r\\n]*\\?[^\\r\\n]*")
                ? withTabStops(item)
                : item;
    }

    /** Only for one line: clients indent the later lines of a snippet, whatever they are told. */
    private static CompletionItem withTabStops(CompletionItem item) {
        TextEdit edit = item.getTextEdit().getLeft();
        int[] stops = {0};
        edit.setNewText(Pattern.compile("[?$\\\\]")
                .matcher(edit.getNewText())
                .replaceAll(found -> Matcher.quoteReplacement(
                        found.group().equals("?") ? "${" + ++stops[0] + ":?}" : "\\" + found.group())));
        item.setInsertTextFormat(InsertTextFormat.Snippet);
        return item;
    }
}
