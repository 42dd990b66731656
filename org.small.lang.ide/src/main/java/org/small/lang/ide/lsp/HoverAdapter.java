package org.small.lang.ide.lsp;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.xtext.ide.server.Document;
import org.eclipse.xtext.ide.server.hover.IHoverService;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.CancelIndicator;
import org.small.lang.ide.Analysis;

/** `textDocument/hover`. It adds the notes on a finding, since few clients show them with the finding itself. */
record HoverAdapter(Client client) implements IHoverService {

    @Override
    public Hover hover(Document document, XtextResource resource, HoverParams params, CancelIndicator cancel) {
        OpenFile file = OpenFile.of(document);
        int offset = file.getOffSet(params.getPosition());
        Analysis analysis = file.analysis();
        Markup markup = new Markup(client.abilities().markdownInHovers());
        var own = analysis.hover(offset);
        String text = Stream.concat(
                        own.stream().flatMap(it -> Stream.of(markup.figure(it.figure()), markup.prose(it.prose()))),
                        analysis.problems().stream()
                                .filter(it ->
                                        it.span().holds(offset) && !it.notes().isEmpty())
                                .map(it -> markup.figure(String.join("\n", it.notes()))))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("\n\n"));
        return text.isEmpty()
                ? null
                : new Hover(
                        markup.content(text),
                        own.map(it -> file.range(it.span())).orElse(null));
    }
}
