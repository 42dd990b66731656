package org.small.lang.answer.document.markup;

import java.util.EnumSet;
import java.util.Set;
import java.util.regex.Pattern;
import org.small.lang.answer.document.content.Doubt;

/** Markdown is read as it is typed. This only finds what in it is not text. */
public final class Markdown {
    private static final Pattern PICTURE = Pattern.compile("!\\[[^\\[\\]\\n]*+][(\\[]|<img\\b");
    private static final Pattern LINK = Pattern.compile("]\\(https?:|<https?:");

    private Markdown() {}

    public static Set<Doubt> doubts(String text) {
        Set<Doubt> doubts = EnumSet.noneOf(Doubt.class);
        if (PICTURE.matcher(text).find()) {
            doubts.add(Doubt.PICTURE);
        }
        if (LINK.matcher(text).find()) {
            doubts.add(Doubt.LINK);
        }
        return doubts;
    }
}
