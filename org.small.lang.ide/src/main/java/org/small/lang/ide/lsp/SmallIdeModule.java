package org.small.lang.ide.lsp;

import com.google.inject.AbstractModule;
import org.eclipse.xtext.ide.server.codeActions.ICodeActionService2;
import org.eclipse.xtext.ide.server.contentassist.ContentAssistService;
import org.eclipse.xtext.ide.server.folding.FoldingRangeService;
import org.eclipse.xtext.ide.server.formatting.FormattingService;
import org.eclipse.xtext.ide.server.hover.IHoverService;
import org.eclipse.xtext.ide.server.occurrences.IDocumentHighlightService;
import org.eclipse.xtext.ide.server.rename.IRenameService2;
import org.eclipse.xtext.ide.server.symbol.DocumentSymbolService;
import org.eclipse.xtext.ide.server.symbol.HierarchicalDocumentSymbolService;

/**
 * Small's services in the place of Xtext's, which go by the grammar and so see each term as one token. They are made
 * here, so that Guice does not look for the grammar-driven helpers that they inherit.
 */
final class SmallIdeModule extends AbstractModule {

    private final OpenFiles files;
    private final Client client;

    SmallIdeModule(OpenFiles files, Client client) {
        this.files = files;
        this.client = client;
    }

    @Override
    protected void configure() {
        bind(ContentAssistService.class).toProvider(() -> new CompletionAdapter(client));
        bind(IHoverService.class).toProvider(() -> new HoverAdapter(client));
        bind(ICodeActionService2.class).toProvider(() -> new QuickFixAdapter(files, client));
        bind(IRenameService2.class).toProvider(() -> new RenameAdapter(files, client));
        bind(IDocumentHighlightService.class).toProvider(() -> new NavigationAdapter(files));
        bind(DocumentSymbolService.class).toProvider(() -> new NavigationAdapter(files));
        bind(HierarchicalDocumentSymbolService.class).toProvider(OutlineAdapter::new);
        bind(FoldingRangeService.class).toProvider(() -> new FoldingAdapter(client));
        bind(FormattingService.class).toProvider(FormattingAdapter::new);
    }
}
