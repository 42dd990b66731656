package org.small.lang.tutor.render;

/** The formats that a page can be written in. */
public enum Format {
    TEXT,
    SVG,
    LATEX,
    HTML,
    MARKDOWN;

    public String write(Page page) {
        return switch (this) {
            case TEXT -> TextPages.of(page);
            case SVG -> SvgPages.of(page);
            case LATEX -> LatexPages.of(page);
            case MARKDOWN -> MarkdownPages.of(page);
            case HTML -> HtmlPages.of(page);
        };
    }
}
