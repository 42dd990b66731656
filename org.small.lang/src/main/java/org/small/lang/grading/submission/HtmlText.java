package org.small.lang.grading.submission;

import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.select.NodeVisitor;

/** Reads what was typed into a site's text box, line by line as a browser shows it. */
final class HtmlText implements NodeVisitor {
    private final StringBuilder text = new StringBuilder();

    private HtmlText() {}

    static RichText read(String html) {
        Element body = Jsoup.parse(html).body();
        HtmlText reader = new HtmlText();
        body.traverse(reader);
        return new RichText(
                reader.text.toString().replace('\u00A0', ' '),
                body.select("img, svg, math, object, embed, iframe, video, audio, a[href]")
                        .isEmpty());
    }

    @Override
    public void head(Node node, int depth) {
        if (node instanceof TextNode piece) {
            boolean verbatim = piece.parent().closest("pre, [style*=pre]") != null;
            String shown =
                    verbatim ? piece.getWholeText() : piece.getWholeText().replaceAll("\\s+", " ");
            text.append(!verbatim && isAtLineStart() ? shown.stripLeading() : shown);
        } else if (node.nameIs("br")) {
            text.append('\n');
        } else {
            tail(node, depth);
        }
    }

    @Override
    public void tail(Node node, int depth) {
        if (node instanceof Element element && element.isBlock() && !isAtLineStart()) {
            text.append('\n');
        }
    }

    private boolean isAtLineStart() {
        return text.isEmpty() || text.charAt(text.length() - 1) == '\n';
    }
}
