package org.small.lang.answer.document.content;

import java.text.Normalizer;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Undoes what a word processor or an equation editor does to a typed formula. */
final class Typography {
    private static final Map<String, String> AUTOCORRECTED =
            Map.of("½", "1/2", "¼", "1/4", "¾", "3/4", "|→", "↦", "\u00A0", " ", "\u200B", "", "\u2061", "");
    /** An equation keeps no spaces around a word: `15div2`. */
    private static final Pattern WORD_IN_NUMBERS = Pattern.compile("(?<![\\p{L}\\d_])(\\d++)([a-z]{2,}+)(?=\\d)");
    /** A stroke that an editor sets on nothing, beside the arrow that it is to cross. */
    private static final Pattern LOOSE_STROKE = Pattern.compile("([→=≡∈⇒])\\h*+\u0338");

    private static final Pattern RAISED_IN_NAME = Pattern.compile("(\\([A-Za-z]{2,}+)\\^(\\{[^{}\\h]++}\\))");
    private static final Pattern RAISED_ON_ARROW = Pattern.compile("([→⟶⇒⇓↛])\\^\\{(\\p{L}++)}");
    private static final Pattern RAISED_INDEX = Pattern.compile("(\\p{IsGreek})\\^\\{(\\d++)}");
    private static final Pattern LOWERED_INDEX = Pattern.compile("\\p{IsGreek}_?\\d++");
    private static final Pattern LETTERS = Pattern.compile("\\p{L}++");
    /** A capital before a bracket of meaning is the name of a function. */
    private static final Pattern FIRST_WORD = Pattern.compile("\\h*+(\\p{Lu}\\p{Ll}*+)(?!\\p{L}|⟦|\\[\\[)");

    private Typography() {}

    /** The repairs that are sure. */
    static String mended(String text) {
        String mended = text;
        for (Map.Entry<String, String> typed : AUTOCORRECTED.entrySet()) {
            mended = mended.replace(typed.getKey(), typed.getValue());
        }
        mended = LOOSE_STROKE
                .matcher(mended)
                .replaceAll(it -> Normalizer.normalize(it.group(1) + "\u0338", Normalizer.Form.NFC));
        mended = WORD_IN_NUMBERS.matcher(mended).replaceAll("$1 $2 ");
        mended = RAISED_IN_NAME.matcher(mended).replaceAll("$1_$2");
        return RAISED_ON_ARROW.matcher(mended).replaceAll("$1_$2");
    }

    /** Reads σ⁰ as σ0 in a text that lowers no index. One that does means two things by them. */
    static List<Line> withIndicesLowered(List<Line> lines) {
        if (lines.stream().anyMatch(line -> LOWERED_INDEX.matcher(line.text()).find())) {
            return lines;
        }
        return lines.stream()
                .map(line -> line.with(RAISED_INDEX.matcher(line.text()).replaceAll("$1_{$2}")))
                .toList();
    }

    /** Takes back the capital of a word that has it only at the start of lines, and is in lower case elsewhere. */
    static List<Line> withoutAutomaticCapitals(List<Line> lines) {
        Set<String> inside = new HashSet<>();
        for (Line line : lines) {
            Matcher first = FIRST_WORD.matcher(line.text());
            String rest = line.text().substring(first.lookingAt() ? first.end() : 0);
            LETTERS.matcher(rest).results().forEach(word -> inside.add(word.group()));
        }
        return lines.stream().map(line -> lowered(line, inside)).toList();
    }

    private static Line lowered(Line line, Set<String> inside) {
        Matcher first = FIRST_WORD.matcher(line.text());
        if (!first.lookingAt()) {
            return line;
        }
        String lower = first.group(1).toLowerCase(Locale.ROOT);
        String rest = line.text().substring(first.end());
        boolean startsSentence = rest.matches("\\h\\p{L}{2}.*") && !Formulas.hasRelation(rest);
        return inside.contains(lower) && !inside.contains(first.group(1)) && !startsSentence
                ? line.with(line.text().substring(0, first.start(1)) + lower + rest)
                : line;
    }
}
