package org.small.lang.ide.lsp;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightParams;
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
import org.small.lang.ide.Link;
import org.small.lang.model.text.Span;

/** `textDocument/definition`, `references` and `documentHighlight`. */
final class NavigationAdapter extends DocumentSymbolService implements IDocumentHighlightService {

    private final OpenFiles files;

    NavigationAdapter(OpenFiles files) {
        this.files = files;
    }

    @Override
    public List<Location> getDefinitions(
            Document document,
            XtextResource resource,
            DefinitionParams params,
            IReferenceFinder.IResourceAccess access,
            CancelIndicator cancel) {
        OpenFile file = OpenFile.of(document);
        return file.analysis().definition(file.getOffSet(params.getPosition())).stream()
                .map(link -> target(link, file))
                .toList();
    }

    private Location target(Link link, OpenFile from) {
        return new Location(
                link.file().map(files::uriOf).orElse(from.uri()),
                new Positions(link.source().text()).range(link.target()));
    }

    /** Those in all open files. A label that has no derivation yet has only the places that cite it. */
    @Override
    public List<Location> getReferences(
            Document document,
            XtextResource resource,
            ReferenceParams params,
            IReferenceFinder.IResourceAccess access,
            IResourceDescriptions index,
            CancelIndicator cancel) {
        OpenFile file = OpenFile.of(document);
        Optional<Link> definition = file.analysis().definition(file.getOffSet(params.getPosition()));
        if (definition.isEmpty()) {
            return occurrences(file, params.getPosition())
                    .map(range -> new Location(file.uri(), range))
                    .toList();
        }
        Location declaration = target(definition.get(), file);
        Set<Location> found = new LinkedHashSet<>(List.of(declaration));
        for (OpenFile other : files.all()) {
            for (Span use : other.analysis().references(definition.get())) {
                found.add(new Location(other.uri(), other.range(use)));
            }
        }
        if (params.getContext() != null && !params.getContext().isIncludeDeclaration()) {
            found.remove(declaration);
        }
        return List.copyOf(found);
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
}
