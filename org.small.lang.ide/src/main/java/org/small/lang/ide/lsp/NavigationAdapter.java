package org.small.lang.ide.lsp;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.xtext.findReferences.IReferenceFinder;
import org.eclipse.xtext.ide.server.Document;
import org.eclipse.xtext.ide.server.occurrences.IDocumentHighlightService;
import org.eclipse.xtext.ide.server.symbol.DocumentSymbolService;
import org.eclipse.xtext.resource.IResourceDescriptions;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.CancelIndicator;

/** `textDocument/definition`, `references` and `documentHighlight`. */
final class NavigationAdapter extends DocumentSymbolService implements IDocumentHighlightService {

    @Override
    public List<Location> getDefinitions(
            Document document,
            XtextResource resource,
            DefinitionParams params,
            IReferenceFinder.IResourceAccess access,
            CancelIndicator cancel) {
        OpenFile file = OpenFile.of(document);
        return file.analysis().definition(file.getOffSet(params.getPosition())).stream()
                .map(link -> new Location(
                        link.file().map(path -> path.toUri().toString()).orElse(file.uri()),
                        new Positions(link.source().text()).range(link.target())))
                .toList();
    }

    @Override
    public List<Location> getReferences(
            Document document,
            XtextResource resource,
            ReferenceParams params,
            IReferenceFinder.IResourceAccess access,
            IResourceDescriptions index,
            CancelIndicator cancel) {
        OpenFile file = OpenFile.of(document);
        List<Location> left = params.getContext() == null || params.getContext().isIncludeDeclaration()
                ? List.of()
                : getDefinitions(
                        document,
                        resource,
                        new DefinitionParams(params.getTextDocument(), params.getPosition()),
                        access,
                        cancel);
        return occurrences(file, params.getPosition())
                .map(range -> new Location(file.uri(), range))
                .filter(it -> !left.contains(it))
                .toList();
    }

    @Override
    public List<DocumentHighlight> getDocumentHighlights(
            Document document, XtextResource resource, DocumentHighlightParams params, CancelIndicator cancel) {
        return occurrences(OpenFile.of(document), params.getPosition())
                .map(DocumentHighlight::new)
                .toList();
    }

    private static Stream<Range> occurrences(OpenFile file, Position position) {
        return file.analysis().occurrences(file.getOffSet(position)).stream().map(file::range);
    }

    /** Xtext asks here for the outline, if the client has not said that it shows a nested one. */
    @Override
    public List<DocumentSymbol> getSymbols(
            Document document, XtextResource resource, DocumentSymbolParams params, CancelIndicator cancel) {
        return new OutlineAdapter().getSymbols(document, resource, params, cancel);
    }
}
