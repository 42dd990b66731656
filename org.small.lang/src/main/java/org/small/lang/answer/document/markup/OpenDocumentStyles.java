package org.small.lang.answer.document.markup;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.small.lang.answer.document.content.Piece;

/** The styles of an OpenDocument text: how its letters look, and how its lists and headings are numbered. */
final class OpenDocumentStyles {
    /** What matters of a text's looks. */
    record Looks(boolean struck, boolean hidden, Piece.Height height, String font) {
        static final Looks PLAIN = new Looks(false, false, Piece.Height.BASE, "");
    }

    private static final int LONGEST_CHAIN = 20;

    private final Map<String, Xml> styles = new HashMap<>();
    private final Map<String, Xml> lists = new HashMap<>();
    private Xml outline = Xml.NONE;

    void add(Xml part) {
        for (Xml group : List.of(part.child("styles"), part.child("automatic-styles"))) {
            group.all("style").forEach(style -> styles.put(style.attribute("name"), style));
            group.all("list-style").forEach(list -> lists.put(list.attribute("name"), list));
            group.all("outline-style").forEach(style -> outline = style);
        }
    }

    Xml list(String name) {
        return lists.getOrDefault(name, Xml.NONE);
    }

    Xml outline() {
        return outline;
    }

    Looks looks(Xml element, Looks outer) {
        String style = element.attribute("style-name");
        return new Looks(
                property(style, "text-line-through-style")
                        .map(it -> !it.equals("none"))
                        .orElse(outer.struck()),
                property(style, "display").map("none"::equals).orElse(outer.hidden()),
                property(style, "text-position").map(OpenDocumentStyles::height).orElse(outer.height()),
                property(style, "font-name")
                        .map(it -> it.replaceFirst("(?<! )\\d$", ""))
                        .orElse(outer.font()));
    }

    private static Piece.Height height(String position) {
        if (position.startsWith("sub") || position.startsWith("-")) {
            return Piece.Height.LOWERED;
        }
        return position.startsWith("0") ? Piece.Height.BASE : Piece.Height.RAISED;
    }

    private Optional<String> property(String name, String key) {
        Xml style = styles.getOrDefault(name, Xml.NONE);
        for (int i = 0; i < LONGEST_CHAIN && style.exists(); i++) {
            String value = style.child("text-properties").attribute(key);
            if (!value.isEmpty()) {
                return Optional.of(value);
            }
            style = styles.getOrDefault(style.attribute("parent-style-name"), Xml.NONE);
        }
        return Optional.empty();
    }

    /** Counts an item of a list, and gives its label with a space after it. A bullet has none. Depths start at 1. */
    static String label(Xml list, int depth, Counters counters, Xml item) {
        Xml level = level(list, depth);
        if (level.attribute("num-format").isEmpty()) {
            return "";
        } else if (!item.attribute("start-value").isEmpty()) {
            counters.restart(depth);
        }
        counters.next(depth, item.number("start-value", level.number("start-value", 1)));
        int first = Math.max(1, depth + 1 - Math.min(Counters.LEVELS, level.number("display-levels", 1)));
        return IntStream.rangeClosed(first, depth)
                .mapToObj(shown -> counters.numeral(shown, level(list, shown).attribute("num-format")))
                .collect(Collectors.joining(".", level.attribute("num-prefix"), level.attribute("num-suffix") + " "));
    }

    private static Xml level(Xml list, int depth) {
        return list.elements().stream()
                .filter(it -> it.number("level", 0) == depth)
                .findFirst()
                .orElse(Xml.NONE);
    }
}
