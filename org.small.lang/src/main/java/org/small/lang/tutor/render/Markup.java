package org.small.lang.tutor.render;

import com.google.common.xml.XmlEscapers;
import org.small.lang.model.text.Columns;

/** Makes any text safe for HTML and SVG, in content and in attributes. */
public final class Markup {
    private Markup() {}

    public static String escape(String text) {
        return XmlEscapers.xmlAttributeEscaper().escape(Columns.harmless(text));
    }
}
