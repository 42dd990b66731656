package org.small.lang.rules.dsl;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Groups the lines of a rule file into declarations. */
final class Blocks {
    /** A line that holds more than comments. It is apart if a blank line comes before it. */
    record Line(int from, int to, String text, boolean apart) {
        boolean is(Pattern pattern) {
            return pattern.matcher(text).lookingAt();
        }
    }

    static final Pattern BAR = Pattern.compile("\\s*([-─━═]{3,})(?=\\s|\\(|$)");
    static final Pattern HINT = Pattern.compile("\\s*(hint)\\b");
    private static final Pattern KEYWORD =
            Pattern.compile("\\s*(language|import|remove|syntax|domains|precedence|judge?ment|notation|function"
                    + "|allow(?=\\s+(?:overlap|ambiguity)))(\\s|$)");

    private final List<Line> lines = new ArrayList<>();
    /** For each line, since looking ahead from each would take quadratic time. */
    private final int[] paragraphEnds;
    /** The first bar from each line to the end of its paragraph, or -1. */
    private final int[] bars;

    private Blocks(String text) {
        boolean apart = true;
        for (int from = 0; from < text.length(); ) {
            int end = text.indexOf('\n', from);
            int to = end < 0 ? text.length() : end;
            String line = text.substring(from, to);
            if (!line.isBlank()) {
                lines.add(new Line(from, to, line, apart));
            }
            apart = line.isBlank() && (apart || line.indexOf('\f') < 0);
            from = to + 1;
        }
        paragraphEnds = new int[lines.size()];
        bars = new int[lines.size()];
        for (int i = lines.size() - 1; i >= 0; i--) {
            boolean last = !continuesParagraph(i + 1);
            paragraphEnds[i] = last ? i + 1 : paragraphEnds[i + 1];
            bars[i] = lines.get(i).is(BAR) ? i : last ? -1 : bars[i + 1];
        }
    }

    static List<List<Line>> of(String text) {
        Blocks blocks = new Blocks(text);
        List<List<Line>> all = new ArrayList<>();
        for (int first = 0; first < blocks.lines.size(); ) {
            int end = blocks.lines.get(first).is(KEYWORD) ? blocks.declarationEnd(first) : blocks.ruleEnd(first);
            all.add(blocks.lines.subList(first, end));
            first = end;
        }
        return all;
    }

    /** A declaration goes on through its paragraph, and through indented paragraphs that are not rules. */
    private int declarationEnd(int first) {
        int end = first + 1;
        while (end < lines.size() && !lines.get(end).is(KEYWORD)) {
            Line line = lines.get(end);
            boolean indented = Character.isWhitespace(line.text().charAt(0));
            if ((line.apart() && !indented) || ((line.apart() || !indented || line.is(BAR)) && barFrom(end) >= 0)) {
                break;
            }
            end++;
        }
        return end;
    }

    private int ruleEnd(int first) {
        int bar = barFrom(first);
        int end = paragraphEnd(first);
        if (bar < 0 || bar + 2 >= end) {
            return end;
        }
        for (int i = bar + 2; i < end; i++) {
            if (lines.get(i).is(HINT)) {
                int last = i;
                while (last + 1 < end
                        && (lines.get(last + 1).is(HINT)
                                || !lines.get(last).text().strip().endsWith("\""))) {
                    last++;
                }
                return last + 1;
            } else if (lines.get(i).is(BAR)) {
                // With no blank line between two rules, the first one's conclusion is one line.
                return bar + 2;
            }
        }
        return end;
    }

    private int barFrom(int first) {
        return bars[first];
    }

    private int paragraphEnd(int first) {
        return paragraphEnds[first];
    }

    private boolean continuesParagraph(int line) {
        return line < lines.size()
                && !lines.get(line).apart()
                && (!lines.get(line).is(KEYWORD) || lines.get(line - 1).is(BAR));
    }
}
