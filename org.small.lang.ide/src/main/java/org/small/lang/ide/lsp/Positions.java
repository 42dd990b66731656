package org.small.lang.ide.lsp;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.small.lang.model.text.Span;

/**
 * Lines and columns as the protocol counts them: from 0, in UTF-16 units, with only CR and LF as line ends. Unlike
 * Xtext's own, it takes a lone CR, and a position past the end of its line or of the text.
 */
final class Positions {

    private final String text;
    private final int[] lineStarts;

    Positions(String text) {
        this.text = text;
        this.lineStarts = IntStream.rangeClosed(0, text.length())
                .filter(i -> i == 0
                        || text.charAt(i - 1) == '\n'
                        || (text.charAt(i - 1) == '\r' && !text.startsWith("\n", i)))
                .toArray();
    }

    int offset(Position position) {
        if (position.getLine() >= lineStarts.length) {
            return text.length();
        }
        int start = lineStarts[Math.max(0, position.getLine())];
        int at = start;
        while (at - start < position.getCharacter() && at < text.length() && "\r\n".indexOf(text.charAt(at)) < 0) {
            at++;
        }
        return at;
    }

    Position position(int offset) {
        int found = Arrays.binarySearch(lineStarts, offset);
        int line = found >= 0 ? found : -found - 2;
        return new Position(line, offset - lineStarts[line]);
    }

    Range range(Span span) {
        return new Range(position(span.start()), position(span.end()));
    }
}
