package org.small.lang.ide;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntSupplier;
import org.small.lang.model.text.Source;
import org.small.lang.model.text.Span;
import org.small.lang.notation.source.Document;

/**
 * Indents the lines of a file, trims their ends, and leaves one blank line between paragraphs. A line that is not
 * given a place moves with the line above it, and one inside a comment stays as it is.
 */
final class Indentation {

    static final int STEP = 2;

    private static final int TAB = 4;

    private final Source source;
    private final Map<Integer, IntSupplier> wanted = new HashMap<>();
    private final BitSet inComment = new BitSet();
    private final BitSet onlyComment = new BitSet();
    private final int[] indents;

    Indentation(Document document) {
        this.source = document.source();
        this.indents = new int[source.lineCount() + 1];
        for (Span comment : document.plain().comments()) {
            inComment.set(line(comment.start()) + 1, line(comment.end()) + 1);
        }
        for (int number = 1; number <= source.lineCount(); number++) {
            onlyComment.set(
                    number,
                    !source.text(source.line(number)).isBlank()
                            && document.plain().text(source.line(number)).isBlank());
        }
    }

    private int line(int offset) {
        return source.position(offset).line();
    }

    /** Has an effect only if the offset starts its line. The indent is asked for once the lines above have theirs. */
    void set(int offset, IntSupplier indent) {
        if (source.text(new Span(source.line(line(offset)).start(), offset)).isBlank()) {
            wanted.putIfAbsent(line(offset), indent);
        }
    }

    int indentAt(int offset) {
        return indents[line(offset)];
    }

    /** The offset's line up to there, as it is being indented. */
    String before(int offset) {
        return " ".repeat(indentAt(offset))
                + source.text(new Span(source.line(line(offset)).start(), offset))
                        .stripLeading();
    }

    String text() {
        place();
        StringBuilder text = new StringBuilder();
        boolean gap = false;
        for (int number = 1; number <= source.lineCount(); number++) {
            String line = source.text(source.line(number));
            if (line.isBlank() && !inComment.get(number)) {
                gap = !text.isEmpty();
            } else {
                text.append(gap ? source.lineEnd() : "")
                        .append(
                                inComment.get(number)
                                        ? line.stripTrailing()
                                        : " ".repeat(indents[number]) + line.strip())
                        .append(source.lineEnd());
                gap = false;
            }
        }
        return text.toString();
    }

    /** A comment on a line of its own goes with the line below it. */
    private void place() {
        int shift = 0;
        for (int number = 1; number <= source.lineCount(); number++) {
            String line = source.text(source.line(number));
            int old = line.substring(0, line.length() - line.stripLeading().length())
                    .replace("\t", " ".repeat(TAB))
                    .length();
            shift = wanted.containsKey(number) ? wanted.get(number).getAsInt() - old : shift;
            indents[number] = line.isBlank()
                    ? 0
                    : inComment.get(number) || (onlyComment.get(number) && inComment.get(number + 1))
                            ? old
                            : Math.max(0, old + shift);
        }
        for (int number = source.lineCount(); number > 0; number--) {
            if (onlyComment.get(number) && !inComment.get(number + 1)) {
                indents[number] = number < source.lineCount() ? indents[number + 1] : 0;
            }
        }
    }
}
