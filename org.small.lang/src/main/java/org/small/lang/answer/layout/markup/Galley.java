package org.small.lang.answer.layout.markup;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.small.lang.answer.layout.markup.Printed.Gap;
import org.small.lang.answer.layout.markup.Printed.Ink;
import org.small.lang.answer.layout.markup.Printed.Width;
import org.small.lang.model.text.PlainText;
import org.small.lang.model.text.Span;
import org.small.lang.notation.source.Document;
import org.small.lang.notation.source.Snippet;

/** Sets ink and gaps as one text, and remembers where in the file each character was typed. */
final class Galley {
    /** Prints nothing. It keeps two signs from being taken for the start of one of Small's comments. */
    private static final String NOTHING = "\\!";

    private static final Set<String> COMMENT_STARTS = Set.of("//", "/*", "(*");

    private final Document file;
    private final boolean inOrder;
    private final StringBuilder text = new StringBuilder();
    private final IntStream.Builder starts = IntStream.builder();
    private final IntStream.Builder ends = IntStream.builder();

    private int lastStart;
    private Gap pending;
    private boolean afterCommand;

    /** Takes whether places must never go backwards, as the arguments of a macro can make them do. */
    Galley(Document file, boolean inOrder) {
        this.file = file;
        this.inOrder = inOrder;
    }

    /** One formula on one line. The items hold some ink. */
    static Snippet formula(Document file, List<Printed> items) {
        Galley galley = new Galley(file, false);
        for (Printed item : Printed.trimmed(items)) {
            if (item instanceof Gap gap) {
                galley.gap(gap.width().isAtLeast(Width.SPACE) ? new Gap(Width.SPACE, gap.place()) : gap);
            } else if (item instanceof Ink ink) {
                galley.ink(ink.text(), ink.place());
            }
        }
        Document document = galley.document();
        return document.snippet(0, document.plain().text().length());
    }

    /** Of gaps in a row, the widest counts. Two ends of rows leave a blank line, and two spaces a wide one. */
    void gap(Gap gap) {
        Width before = pending == null ? Width.EDGE : pending.width();
        Width width = gap.width().isAtLeast(before) ? gap.width() : before;
        if (before == Width.ROW && gap.width() == Width.ROW) {
            width = Width.PARAGRAPH;
        } else if (width == Width.WIDE && (before == Width.NEWLINE || gap.width() == Width.NEWLINE)) {
            width = Width.NEWLINE;
        }
        pending = new Gap(width, pending == null ? gap.place() : pending.place());
    }

    void ink(String ink, Span place) {
        if (ink.isEmpty()) {
            return;
        }
        String between = between(ink);
        append(between, pending == null ? place : pending.place(), false);
        append(ink, place, ink.length() == place.length());
        pending = null;
        afterCommand = ink.charAt(0) == '\\' && Character.isLetter(ink.charAt(ink.length() - 1));
    }

    private String between(String ink) {
        if (text.isEmpty()) {
            return "";
        }
        char first = ink.charAt(0);
        if (pending != null && pending.width() != Width.EDGE) {
            return switch (pending.width()) {
                case PARAGRAPH -> "\n\n";
                case ROW, NEWLINE -> "\n";
                case WIDE -> "\t";
                default -> " ";
            };
        } else if ((afterCommand && Character.isLetter(first)) || (pending != null && wouldJoin(first))) {
            return " ";
        }
        return COMMENT_STARTS.contains("" + text.charAt(text.length() - 1) + first) ? NOTHING : "";
    }

    /** Whether two words or numbers would run together. A letter and its number, as in `x1`, belong together. */
    private boolean wouldJoin(char next) {
        int last = text.length() - (text.length() > 1 && text.charAt(text.length() - 1) == '}' ? 2 : 1);
        boolean oneLetter =
                Character.isLetter(text.charAt(last)) && (last == 0 || !Character.isLetter(text.charAt(last - 1)));
        return Character.isLetterOrDigit(text.charAt(last))
                && (Character.isLetter(next) || (Character.isDigit(next) && !oneLetter));
    }

    private void append(String characters, Span place, boolean oneByOne) {
        for (int i = 0; i < characters.length(); i++) {
            int start = oneByOne ? place.start() + i : place.start();
            lastStart = inOrder ? Math.max(lastStart, start) : start;
            starts.add(lastStart);
            ends.add(Math.max(lastStart + 1, oneByOne ? start + 1 : place.end()));
        }
        text.append(characters);
    }

    Document document() {
        PlainText plain = PlainText.of(text.toString())
                .placed(
                        starts.build().toArray(),
                        ends.build().toArray(),
                        file.source().text().length());
        return new Document(file.source(), plain, file.work());
    }
}
