package org.small.lang.ide.lsp;

import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.small.lang.tutor.render.MarkdownPages;

/** Writes the text of a hover or a proposal, as Markdown or else plain. */
record Markup(boolean markdown) {

    String figure(String text) {
        return markdown && !text.isEmpty() ? MarkdownPages.fenced(text) : text;
    }

    String prose(String text) {
        return markdown ? MarkdownPages.prose(text) : text;
    }

    MarkupContent content(String written) {
        return new MarkupContent(markdown ? MarkupKind.MARKDOWN : MarkupKind.PLAINTEXT, written);
    }
}
