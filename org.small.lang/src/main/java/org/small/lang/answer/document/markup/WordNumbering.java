package org.small.lang.answer.document.markup;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Works out the numbers that Word shows before paragraphs, and does not store. */
final class WordNumbering {
    private static final Map<String, String> SAMPLES =
            Map.of("lowerLetter", "a", "upperLetter", "A", "lowerRoman", "i", "upperRoman", "I");
    private static final Pattern LEVEL = Pattern.compile("%([1-9])");

    private final Map<String, Xml> lists = new HashMap<>();
    private final Map<String, Xml> designs = new HashMap<>();
    /** Lists of one design share their count, unless one says where it starts. */
    private final Map<String, Counters> counters = new HashMap<>();

    private final Set<String> begun = new HashSet<>();

    WordNumbering(Xml numbering) {
        numbering.all("num").forEach(list -> lists.put(list.attribute("numId"), list));
        numbering.all("abstractNum").forEach(design -> designs.put(design.attribute("abstractNumId"), design));
    }

    /** The label of the next item, with a space after it. A bullet has none. */
    String next(String listId, int depth) {
        Xml list = lists.getOrDefault(listId, Xml.NONE);
        Xml level = level(list, depth);
        String format = level.child("numFmt").attribute("val");
        if (!level.exists() || format.equals("bullet")) {
            return "";
        }
        Counters count = counters.computeIfAbsent(designId(list), unused -> new Counters());
        Xml start = atDepth(list.all("lvlOverride"), depth).child("startOverride");
        if (begun.add(listId + " " + depth) && start.exists()) {
            count.restart(depth);
        }
        count.next(depth, start.number("val", level.child("start").number("val", 1)));
        String label = LEVEL.matcher(level.child("lvlText").attribute("val")).replaceAll(it -> {
            int shown = Integer.parseInt(it.group(1)) - 1;
            String kind = level(list, shown).child("numFmt").attribute("val");
            return kind.equals("none") ? "" : count.numeral(shown, SAMPLES.getOrDefault(kind, "1"));
        });
        return label.isBlank() ? "" : label + " ";
    }

    private Xml level(Xml list, int depth) {
        Xml own = atDepth(list.all("lvlOverride"), depth).child("lvl");
        return own.exists()
                ? own
                : atDepth(designs.getOrDefault(designId(list), Xml.NONE).all("lvl"), depth);
    }

    private static String designId(Xml list) {
        return list.child("abstractNumId").attribute("val");
    }

    private static Xml atDepth(List<Xml> levels, int depth) {
        return levels.stream()
                .filter(it -> it.number("ilvl", -1) == depth)
                .findFirst()
                .orElse(Xml.NONE);
    }
}
