package org.small.lang.ide.lsp;

import java.util.List;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.xtext.ide.server.Document;
import org.eclipse.xtext.ide.server.folding.FoldingRangeService;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.CancelIndicator;

/** `textDocument/foldingRange`. */
final class FoldingAdapter extends FoldingRangeService {

    private final Client client;

    FoldingAdapter(Client client) {
        this.client = client;
    }

    @Override
    public List<FoldingRange> createFoldingRanges(Document document, XtextResource resource, CancelIndicator cancel) {
        OpenFile file = OpenFile.of(document);
        return file.analysis().folds().stream()
                .map(file::range)
                .map(range -> new FoldingRange(
                        range.getStart().getLine(), range.getEnd().getLine()))
                .filter(this::isValidRange)
                .limit(client.abilities().mostFolds())
                .toList();
    }
}
