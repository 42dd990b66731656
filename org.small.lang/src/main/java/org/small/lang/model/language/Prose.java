package org.small.lang.model.language;

import java.util.Map;

/** A teacher's own words, by the code of their human language. The empty code is the default. */
public record Prose(Map<String, String> texts) {
    public static final Prose NONE = new Prose(Map.of());

    public boolean isEmpty() {
        return texts.isEmpty();
    }

    /** The text in this language, else the default one, else any. */
    public String in(String language) {
        return texts.getOrDefault(
                language,
                texts.getOrDefault("", texts.values().stream().findFirst().orElse("")));
    }
}
