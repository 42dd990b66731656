package org.small.lang.tutor.render;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.small.lang.model.text.Columns;

/** Writes a page as Markdown, with its figures as the text format draws them. */
public final class MarkdownPages {

    private MarkdownPages() {}

    static String of(Page page) {
        return Stream.concat(
                        Stream.of("# " + prose(page.title())),
                        page.blocks().stream().map(MarkdownPages::block))
                .collect(Collectors.joining("\n\n", "", "\n"));
    }

    private static String block(Page.Block block) {
        if (block instanceof Page.Heading heading) {
            return "## " + prose(heading.text());
        }
        return block instanceof Page.Paragraph paragraph && paragraph.asAnswer().isEmpty()
                ? prose(paragraph.text())
                : fenced(TextPages.lines(block).stream()
                        .map(line -> Columns.harmless(line).stripTrailing())
                        .collect(Collectors.joining("\n")));
    }

    public static String fenced(String text) {
        String fence = "```";
        while (text.contains(fence)) {
            fence += "`";
        }
        return fence + "text\n" + text + "\n" + fence;
    }

    /** Words stay text, and so do the terms between backquotes. */
    public static String prose(String text) {
        return new Page.Paragraph(Columns.harmless(text))
                .marked(words -> words.replaceAll("[\\\\*_\\[\\]<>&#~|$]", "\\\\$0"), term -> "`" + term + "`");
    }
}
