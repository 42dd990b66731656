package org.small.lang.model.text;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A text with its comments blanked, its LaTeX and pasted characters replaced by the symbols that they print,
 * and every line end a line feed. Each character remembers where it came from.
 */
public final class PlainText {
    private final String text;
    private final int[] starts;
    private final int[] ends;
    private final int originalLength;
    private final List<Span> unclosedComments;
    private final boolean placed;

    PlainText(String text, int[] starts, int[] ends, int originalLength, List<Span> unclosedComments, boolean placed) {
        this.placed = placed;
        this.text = text;
        this.starts = starts;
        this.ends = ends;
        this.originalLength = originalLength;
        this.unclosedComments = List.copyOf(unclosedComments);
    }

    public static PlainText of(String original) {
        return new Simplifier(original).run();
    }

    public String text() {
        return text;
    }

    /** The opening marks of comments that never close, in the original. */
    public List<Span> unclosedComments() {
        return unclosedComments;
    }

    /** Where the comments stand in the original. */
    public List<Span> comments() {
        return IntStream.range(0, text.length())
                .filter(i -> text.charAt(i) == Simplifier.COMMENT)
                .mapToObj(i -> original(i, i + 1))
                .distinct()
                .toList();
    }

    /** Where the characters from {@code from} up to {@code to} stand in the original. */
    public Span original(int from, int to) {
        int start = from < text.length() ? starts[from] : originalLength;
        return new Span(start, to > from ? Math.max(start, ends[to - 1]) : start);
    }

    /** The first character that comes from this offset of the original, or from a later one. */
    public int indexOf(int originalOffset) {
        int low = 0;
        int high = text.length();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (starts[middle] < originalOffset) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** The plain form of a stretch of the original. */
    public String text(Span original) {
        return text.substring(indexOf(original.start()), indexOf(original.end()));
    }

    /** This text, made from one that was itself put together from a file. Takes each character's place in the file. */
    public PlainText placed(int[] startsInFile, int[] endsInFile, int fileLength) {
        int[] placedStarts = new int[text.length()];
        int[] placedEnds = new int[text.length()];
        Arrays.setAll(placedStarts, i -> startsInFile[starts[i]]);
        Arrays.setAll(placedEnds, i -> Math.max(placedStarts[i] + 1, endsInFile[ends[i] - 1]));
        List<Span> unclosed = unclosedComments.stream()
                .map(it -> new Span(startsInFile[it.start()], endsInFile[it.end() - 1]))
                .toList();
        return new PlainText(text, placedStarts, placedEnds, fileLength, unclosed, true);
    }

    /** Whether macros may have given many characters one place, so that a place does not tell which are meant. */
    public boolean isPlaced() {
        return placed;
    }

    /** Only these characters, with their places. */
    public PlainText slice(int from, int to) {
        return new PlainText(
                text.substring(from, to),
                Arrays.copyOfRange(starts, from, to),
                Arrays.copyOfRange(ends, from, to),
                original(from, from).start(),
                List.of(),
                placed);
    }

    /** The shortest stretch of the original that all characters come from. */
    public Span extent() {
        return new Span(
                Arrays.stream(starts, 0, text.length()).min().orElse(originalLength),
                Arrays.stream(ends, 0, text.length()).max().orElse(originalLength));
    }

    /** The same places with other characters, of which there must be as many. */
    public PlainText with(String characters) {
        return new PlainText(characters, starts, ends, originalLength, unclosedComments, placed);
    }
}
