package org.small.lang.answer.document.markup;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** Finds a property of a run or a paragraph, which it may have of its own or from a style. */
final class WordStyles {
    /** A longer chain of styles is a circle. */
    private static final int LONGEST_CHAIN = 20;

    private final Map<String, Xml> styles = new HashMap<>();

    WordStyles(Xml part) {
        part.all("style").forEach(style -> styles.put(style.attribute("styleId"), style));
    }

    Xml ofParagraph(Xml paragraph, String property) {
        Xml own = paragraph.child("pPr").child(property);
        return own.exists() ? own : inherited(styleOf(paragraph), "pPr", property);
    }

    Xml ofRun(Xml run, Xml paragraph, String property) {
        String style = "";
        /* A run of an equation has two lists of properties. */
        for (Xml properties : run.all("rPr")) {
            if (properties.child(property).exists()) {
                return properties.child(property);
            }
            style += properties.child("rStyle").attribute("val");
        }
        Xml ofStyle = inherited(style, "rPr", property);
        return ofStyle.exists() ? ofStyle : inherited(styleOf(paragraph), "rPr", property);
    }

    /** The name of a built-in style is in English, whatever Word's language. */
    String name(Xml paragraph) {
        return styles.getOrDefault(styleOf(paragraph), Xml.NONE).child("name").attribute("val");
    }

    static boolean isOn(Xml property) {
        return property.exists() && !Set.of("0", "false", "off", "none", "nil").contains(property.attribute("val"));
    }

    private static String styleOf(Xml paragraph) {
        return paragraph.child("pPr").child("pStyle").attribute("val");
    }

    private Xml inherited(String id, String group, String property) {
        Xml style = styles.getOrDefault(id, Xml.NONE);
        for (int i = 0; i < LONGEST_CHAIN && style.exists(); i++) {
            if (style.child(group).child(property).exists()) {
                return style.child(group).child(property);
            }
            style = styles.getOrDefault(style.child("basedOn").attribute("val"), Xml.NONE);
        }
        return Xml.NONE;
    }
}
