package org.small.lang.answer.dsl;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.small.lang.model.limit.Limit;
import org.small.lang.notation.syntax.Tokenizer;

/** Pairs the braces of a file, and tells those of justifications from those of frames and blocks. */
final class Braces {
    static final int UNCLOSED = -1;

    private static final int LONGEST_ARROW = 24;
    private static final Pattern ARROW_BEFORE = Pattern.compile("([→↛⇓⇒⇝↠]|[-=]>)(_?[\\w+*']*+| \\p{L}++)\\z");
    private static final Pattern STUCK_BEFORE = Pattern.compile("(↛|/-?>) ?[\\w+]*+\\z");
    private static final Pattern NAMED = Pattern.compile("\\{\\s*+" + Lines.BRACKETED + "(?!\\s*+(?:[;↦*/+=-]|\\|->))");
    private static final Pattern BRACELESS = Pattern.compile("\\([A-Za-z]++[_\\d][^\\s,]{0,40}\\)\\s*+[,:}]");
    private static final Pattern HOLE = Pattern.compile("\\{\\s*+\\?\\s*+[,:}\\n]");
    private static final Pattern FRAME_OR_BLOCK = Pattern.compile(
            "\\{(?:[^,:{}⟦⟨\\[\\n]*?(?:↦|\\|->)" + "|\\s*+[\\w']++\\s*+(?:→|->)\\s*+[\\w']++\\s*+[,}]\\."
                    + "|[^{}]*?(?<![\\w'])_(?![\\w'])|[^{}⟨<]*;\\s*+}|\\s*+\\{)");
    private static final Pattern EMPTY = Pattern.compile("\\{\\s*+}(?!\\s*+[\\p{L}\\d{⟨<])");

    private final String text;
    private final Lines lines;
    private final Map<Integer, Integer> partners = new HashMap<>();

    Braces(String text, Lines lines) {
        this.text = text;
        this.lines = lines;
        Deque<Integer> open = new ArrayDeque<>();
        for (int at = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            if (c == '{' || (c == '(' && open.isEmpty() && lacksBrace(at))) {
                open.push(at);
                Limit.NESTING.check(open.size());
            } else if (c == '}' && !open.isEmpty()) {
                partners.put(open.pop(), at);
            } else if (c == '\n'
                    && !open.isEmpty()
                    && !lines.blankFollows(at)
                    && lines.startsSection(lines.skipSpace(at))) {
                open.clear();
            }
        }
    }

    /** Whether a rule's name stands right after the arrow here, so that the `{` before it was forgotten. */
    boolean lacksBrace(int offset) {
        return lines.at(BRACELESS, offset).isPresent() && followsArrow(offset);
    }

    boolean followsStuckArrow(int offset) {
        return follows(STUCK_BEFORE, offset);
    }

    int partner(int opening) {
        return partners.getOrDefault(opening, UNCLOSED);
    }

    /** Whether a result has to follow the justification that opens here. */
    boolean precedesResult(int opening) {
        return (followsArrow(opening) || text.startsWith("=", lines.before(opening))) && !followsStuckArrow(opening);
    }

    private boolean followsArrow(int offset) {
        return follows(ARROW_BEFORE, offset) && !text.startsWith("|->", lines.before(offset) - 2);
    }

    private boolean follows(Pattern ending, int offset) {
        int end = lines.before(offset) + 1;
        // Each ending has one tip, and nothing before it but its shaft.
        int tip = end - 1;
        int earliest = Math.max(0, end - LONGEST_ARROW);
        while (tip >= earliest && Tokenizer.ARROW_TIPS.indexOf(text.charAt(tip)) < 0) {
            tip--;
        }
        return tip >= earliest
                && ending.matcher(text).region(Math.max(earliest, tip - 2), end).find();
    }

    boolean opensJustification(int opening, boolean insideBrackets) {
        if (lines.at(NAMED, opening).isPresent() || lines.at(HOLE, opening).isPresent()) {
            return !insideBrackets || followsArrow(opening);
        }
        return followsArrow(opening)
                && lines.at(FRAME_OR_BLOCK, opening).isEmpty()
                && lines.at(EMPTY, opening).isEmpty();
    }
}
