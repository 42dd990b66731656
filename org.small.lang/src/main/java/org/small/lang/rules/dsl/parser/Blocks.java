package org.small.lang.rules.dsl.parser;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.small.lang.model.text.Span;

/** Groups the lines of a rule file into declarations. */
final class Blocks {
    /** The lines of one declaration. With a bar among them, it is a rule. */
    record Block(Span span, boolean hasBar) {}

    /** A line that holds more than comments. It is apart if a blank line comes before it. */
    private record Line(int from, int to, String text, boolean apart) {
        boolean is(Pattern pattern) {
            return pattern.matcher(text).lookingAt();
        }
    }

    static final String DASHES = "[-─━═]{3,}+(?=[\\s(\\[]|$)";

    private static final Pattern BAR = Pattern.compile("\\s*" + DASHES);
    private static final Pattern HINT = Pattern.compile("\\s*(hint)\\b");

    /** These start a declaration wherever they start a line. Adding to them would break files that use the word. */
    private static final Pattern RESERVED =
            Pattern.compile("\\s*(language|import|remove|syntax|domains|precedence|judge?ment|notation|function"
                    + "|allow(?=\\s+(?:overlap|ambiguity)))(\\s|$)");

    /** A word at the margin that is not being declared as a variable or a sort. */
    private static final Pattern FIRST_WORD =
            Pattern.compile("(?!allow\\b)([a-z]++)(?!\\S)(?!\\s*(?:[∈,=]|::=|in\\b))");

    private final List<String> keywords;
    private final List<Line> lines = new ArrayList<>();
    /** For each line, since looking ahead from each would take quadratic time. */
    private final int[] paragraphEnds;
    /** The first bar from each line to the end of its paragraph, or -1. */
    private final int[] bars;

    private Blocks(String text, List<String> keywords) {
        this.keywords = keywords;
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

    /** Takes the words that start a declaration. */
    static List<Block> of(String text, List<String> keywords) {
        Blocks blocks = new Blocks(text, keywords);
        List<Block> all = new ArrayList<>();
        for (int first = 0; first < blocks.lines.size(); ) {
            int end = blocks.startsDeclaration(first) ? blocks.declarationEnd(first) : blocks.ruleEnd(first);
            List<Line> own = blocks.lines.subList(first, end);
            all.add(new Block(
                    new Span(own.get(0).from(), own.get(own.size() - 1).to()),
                    own.stream().anyMatch(line -> line.is(BAR))));
            first = end;
        }
        return all;
    }

    /** A keyword that is not reserved may also be a name, so it counts only at the margin, and outside rules. */
    private boolean startsDeclaration(int line) {
        Matcher word = FIRST_WORD.matcher(lines.get(line).text());
        return lines.get(line).is(RESERVED)
                || (barFrom(line) < 0 && word.lookingAt() && keywords.contains(word.group(1)));
    }

    /** A declaration goes on through its paragraph, and through indented paragraphs that are not rules. */
    private int declarationEnd(int first) {
        int end = first + 1;
        while (end < lines.size() && !startsDeclaration(end)) {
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
                && (!lines.get(line).is(RESERVED) || lines.get(line - 1).is(BAR));
    }
}
