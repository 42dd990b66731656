package org.small.lang.answer.layout.bars;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.small.lang.answer.layout.Clues;
import org.small.lang.answer.layout.Lines;
import org.small.lang.answer.written.Drawn;
import org.small.lang.answer.written.Part;
import org.small.lang.notation.message.Code;
import org.small.lang.notation.source.Snippet;

/**
 * Something in a picture that is looking for the bar below it.
 *
 * @param label the name that is written before a subtree's conclusion
 */
record Branch(Kind kind, Drawn drawn, Cell place, int row, Optional<Snippet> label) {

    enum Kind {
        SUBTREE,
        /** A judgment with no bar over it. */
        CLAIM,
        CONDITION,
        /** The name of a subtree, which may yet turn out to stand over its conclusion. */
        NAME,
        DOTS
    }

    private static final Pattern INTRODUCTION = Pattern.compile(Clues.words("words.condition") + ":?\\s++");

    /** What a cell is that has no bar over it. */
    static Branch of(Lines lines, Cell cell, int row) {
        Matcher mark = lines.matcher(Marks.REFERENCE, cell.from(), cell.to());
        if (mark.matches()) {
            return Marks.hasName(mark)
                    ? named(Marks.name(lines, mark), Optional.empty(), cell, row)
                    : new Branch(
                            Kind.DOTS,
                            new Drawn.Unread(cell.snippet(lines).span(), Code.HOLE.variant("dots")),
                            cell,
                            row,
                            Optional.empty());
        }
        Optional<Matcher> label = label(lines, cell);
        if (label.isPresent()) {
            Optional<Part.Text> claim =
                    lines.snippet(label.get().end(), cell.to()).map(Part.Text::of);
            return named(Marks.name(lines, label.get()), claim, cell, row);
        }
        Kind kind = Clues.isClaim(lines, cell.from(), cell.to()) ? Kind.CLAIM : Kind.CONDITION;
        return new Branch(kind, new Drawn.Leaf(Part.Text.of(formula(lines, cell))), cell, row, Optional.empty());
    }

    static Branch named(Snippet name, Optional<Part.Text> claim, Cell place, int row) {
        Kind kind = claim.isPresent() ? Kind.CLAIM : Kind.NAME;
        return new Branch(kind, new Drawn.Elsewhere(name, claim), place, row, Optional.empty());
    }

    /** The name at the start of `(d1): J`. In `x1 : int ⊢ e` or `(f) : int`, the word is part of the judgment. */
    static Optional<Matcher> label(Lines lines, Cell cell) {
        Matcher label = lines.matcher(Marks.LABEL, cell.from(), cell.to());
        if (!label.lookingAt()) {
            return Optional.empty();
        }
        boolean glued = !Character.isWhitespace(lines.charAt(label.start("sign") - 1));
        boolean beforeClaim = label.group("sign").equals(":")
                && glued
                && (label.start("bare") < 0 || label.group("bare").matches("(?:[\\p{Lu}π]|d(?=_?\\d)).*"));
        return label.end() == cell.to() || beforeClaim ? Optional.of(label) : Optional.empty();
    }

    /** The cell without the word before a side condition, or the brackets around it. */
    private static Snippet formula(Lines lines, Cell cell) {
        int from = cell.from();
        int to = cell.to();
        int depth = lines.depth(from, to);
        if (depth < 0 && ")]".indexOf(lines.charAt(to - 1)) >= 0 && followsRuleName(lines, from)) {
            to--;
        } else if (depth == 0 && isEnclosed(lines, from, to)) {
            from++;
            to--;
        }
        Matcher word = lines.matcher(INTRODUCTION, from, to);
        from = word.lookingAt() && !Clues.hasArrow(lines, from, to) ? word.end() : from;
        return lines.snippet(from, to).orElse(cell.snippet(lines));
    }

    /** As the condition does in `(rule, 3 > 2)`. */
    private static boolean followsRuleName(Lines lines, int offset) {
        return lines.before(offset) >= 0 && lines.charAt(lines.before(offset)) == ',';
    }

    private static boolean isEnclosed(Lines lines, int from, int to) {
        int depth = 0;
        for (int at = from; at < to - 1; at++) {
            depth += lines.depth(at, at + 1);
            if (depth <= 0) {
                return false;
            }
        }
        String ends = "" + lines.charAt(from) + lines.charAt(to - 1);
        return (ends.equals("()") || ends.equals("[]")) && Clues.isFormula(lines, from, to);
    }

    boolean isMark() {
        return kind == Kind.NAME || kind == Kind.DOTS;
    }

    boolean isPremise() {
        return kind != Kind.CONDITION && kind != Kind.DOTS;
    }

    Optional<Snippet> name() {
        return drawn instanceof Drawn.Elsewhere elsewhere && kind == Kind.NAME
                ? Optional.of(elsewhere.name())
                : Optional.empty();
    }

    /** This with the name or the dots that stand over it or beside it, if it can have them. */
    Optional<Branch> with(Branch mark) {
        if (mark.kind == Kind.DOTS) {
            return Optional.of(this).filter(it -> kind != Kind.SUBTREE && kind != Kind.CONDITION);
        } else if (kind == Kind.DOTS) {
            return mark.name().map(name -> named(name, Optional.empty(), place, row));
        }
        return kind == Kind.CLAIM && drawn instanceof Drawn.Leaf leaf
                ? mark.name().map(name -> named(name, Optional.of(leaf.text()), place, row))
                : Optional.empty();
    }
}
