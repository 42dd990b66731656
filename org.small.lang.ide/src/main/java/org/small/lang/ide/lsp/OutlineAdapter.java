package org.small.lang.ide.lsp;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.xtext.ide.server.Document;
import org.eclipse.xtext.ide.server.symbol.HierarchicalDocumentSymbolService;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.CancelIndicator;
import org.small.lang.ide.OutlineEntry;

/** `textDocument/documentSymbol`. */
final class OutlineAdapter extends HierarchicalDocumentSymbolService {

    @Override
    public List<DocumentSymbol> getSymbols(
            Document document, XtextResource resource, DocumentSymbolParams params, CancelIndicator cancel) {
        OpenFile file = OpenFile.of(document);
        return symbols(file.analysis().outline(), file);
    }

    private static List<DocumentSymbol> symbols(List<OutlineEntry> entries, OpenFile file) {
        return entries.stream()
                .map(entry -> new DocumentSymbol(
                        title(entry),
                        kind(entry.kind()),
                        file.range(entry.span()),
                        file.range(entry.name()),
                        entry.detail(),
                        symbols(entry.children(), file)))
                .toList();
    }

    /** For a client that shows no nested outline. Each entry comes before those in it. */
    static List<Either<SymbolInformation, DocumentSymbol>> flat(OpenFile file) {
        List<Either<SymbolInformation, DocumentSymbol>> symbols = new ArrayList<>();
        flatten(file.analysis().outline(), null, file, symbols);
        return symbols;
    }

    @SuppressWarnings("deprecation")
    private static void flatten(
            List<OutlineEntry> entries,
            String container,
            OpenFile file,
            List<Either<SymbolInformation, DocumentSymbol>> symbols) {
        for (OutlineEntry entry : entries) {
            Location place = new Location(file.uri(), file.range(entry.span()));
            symbols.add(Either.forLeft(new SymbolInformation(title(entry), kind(entry.kind()), place, container)));
            flatten(entry.children(), title(entry), file, symbols);
        }
    }

    /** Many clients show no detail, and the verdict of an exercise is what the outline is for. */
    private static String title(OutlineEntry entry) {
        return entry.kind() == OutlineEntry.Kind.EXERCISE && entry.verdict().isPresent()
                ? entry.title() + ": " + entry.detail()
                : entry.title();
    }

    private static SymbolKind kind(OutlineEntry.Kind kind) {
        return switch (kind) {
            case EXERCISE -> SymbolKind.Namespace;
            case DERIVATION, RULE -> SymbolKind.Method;
            case NAME -> SymbolKind.Constant;
            case SORT -> SymbolKind.Class;
            case JUDGMENT -> SymbolKind.Interface;
            case FUNCTION -> SymbolKind.Function;
        };
    }
}
