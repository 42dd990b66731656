package org.small.lang.render;

import org.apache.commons.text.StringEscapeUtils;
import org.small.lang.text.Columns;

/** Makes any text safe for HTML and SVG, in content and in attributes. */
public final class Markup {
    private Markup() {}

    public static String escape(String text) {
        return StringEscapeUtils.escapeXml10(Columns.harmless(text));
    }
}
