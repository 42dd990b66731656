package org.small.lang.ide.lsp;

import java.util.List;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentRangeFormattingParams;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.xtext.ide.server.Document;
import org.eclipse.xtext.ide.server.formatting.FormattingService;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.CancelIndicator;
import org.small.lang.model.text.Span;

/** `textDocument/formatting` and `rangeFormatting`. */
final class FormattingAdapter extends FormattingService {

    @Override
    public List<TextEdit> format(
            Document document, XtextResource resource, DocumentFormattingParams params, CancelIndicator cancel) {
        return within(OpenFile.of(document), new Span(0, document.getContents().length()));
    }

    @Override
    public List<TextEdit> format(
            Document document, XtextResource resource, DocumentRangeFormattingParams params, CancelIndicator cancel) {
        return within(OpenFile.of(document), OpenFile.of(document).span(params.getRange()));
    }

    private static List<TextEdit> within(OpenFile file, Span span) {
        return file.analysis().format().stream()
                .filter(edit -> span.contains(edit.span()))
                .map(file::edit)
                .toList();
    }
}
