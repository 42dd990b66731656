package org.small.lang.answer.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.small.lang.answer.written.Block;
import org.small.lang.answer.written.Part;
import org.small.lang.notation.message.Code;
import org.small.lang.notation.syntax.Tokenizer;

/** Cuts a derivation, or the inside of one pair of braces in it, into terms, citations and justifications. */
final class RunningText {

    /** The parts between two braces. If the second is missing, they are those of the paragraph. */
    record Body(List<Part> parts, int end, boolean closed) {}

    /** A citation without its colon, which only what follows it tells from a phrase in parentheses. */
    private static final Pattern LOOSE_CITATION = Pattern.compile(
            "\\((\\p{L}++(?:_?\\d[\\d.']*+|_[^\\s(),]*+(?:\\(\\))?" + "|[+*/%=-]|\\p{L}*+(?<=\\p{L}{4})))\\)");

    private static final Pattern END_OR_NUMBER = Pattern.compile("[,}\\d]");
    private static final Pattern NAME = Pattern.compile("\\(\\p{L}\\S+");
    private static final Pattern LINE_END = Pattern.compile("\\n");
    private static final Pattern BRACE_OR_BY = Pattern.compile("[{}]|(?<=[\\s\\d)\\]])by\\s");
    private static final int FURTHEST_BY = 2000;

    private final Lines lines;
    private final List<JustificationReader> forms;

    /** Those of the justification that the text stands in, or null. */
    private final Part.Traits inside;

    private final int limit;
    private final List<Part> parts = new ArrayList<>();
    private int at;
    private int textStart;
    private int brackets;
    private int blocks;
    private boolean justified;
    private boolean awaitsResult;
    private boolean finished;

    RunningText(Lines lines, List<JustificationReader> forms, Part.Traits inside, int start, int limit) {
        this.lines = lines;
        this.forms = forms;
        this.inside = inside;
        this.limit = limit;
        this.at = start;
        this.textStart = start;
        while (at < limit && !finished) {
            if (!justification() && !punctuation(lines.charAt(at))) {
                count(lines.charAt(at++));
            }
        }
        flush();
    }

    List<Part> parts() {
        return List.copyOf(parts);
    }

    int end() {
        return at;
    }

    int limit() {
        return limit;
    }

    boolean isOutermost() {
        return inside == null;
    }

    boolean isInsideBrackets() {
        return brackets > 0;
    }

    /** Reads on from an offset to the partner of a brace. */
    Body body(int brace, int from, Part.Traits traits) {
        int closing = lines.braces().partner(brace);
        boolean closed = closing >= from && closing < limit;
        RunningText inner = new RunningText(lines, forms, traits, from, closed ? closing : paragraphEnd(from));
        return new Body(inner.parts(), closed ? closing + 1 : inner.at, closed);
    }

    private int paragraphEnd(int from) {
        int end = lines.end(from);
        while (end < limit && !lines.blankFollows(end) && !lines.startsSection(lines.skipSpace(end))) {
            end = lines.end(end + 1);
        }
        return Math.min(end, limit);
    }

    private void count(char c) {
        awaitsResult &= Character.isWhitespace(c);
        if (Tokenizer.OPENING.indexOf(c) >= 0) {
            brackets++;
            blocks += c == '{' ? 1 : 0;
        } else if (Tokenizer.CLOSING.indexOf(c) >= 0) {
            brackets = Math.max(0, brackets - 1);
            blocks = Math.max(0, blocks - (c == '}' ? 1 : 0));
        }
    }

    private boolean justification() {
        for (int i = 0; i < forms.size(); i++) {
            JustificationReader.Read read = forms.get(i).read(lines, at, this).orElse(null);
            if (read != null) {
                finished = isOutermost() && read.next() == JustificationReader.Next.NOTHING;
                awaitsResult = read.next() == JustificationReader.Next.RESULT;
                justified = true;
                brackets = 0;
                blocks = 0;
                return add(read.justification(), read.end());
            }
        }
        return false;
    }

    private boolean punctuation(char c) {
        return switch (c) {
            case '\n' -> isOutermost() && endsDerivation();
            case '}' ->
                blocks == 0
                        && brackets == 0
                        && add(new Part.Fault(lines.span(at, at + 1), Code.UNBALANCED.variant("stray")), at + 1);
            case '(' -> brackets == 0 && !isOutermost() && citation();
            default -> false;
        };
    }

    private boolean endsDerivation() {
        int next = lines.skipSpace(at);
        boolean blank = lines.blankFollows(at);
        if (next == lines.length() || lines.startsSection(next) || startsLabelled(next, blank)) {
            finished = true;
        } else if (lines.startsBlock(next)) {
            boolean assumes = lines.keywordAt(next)
                    .filter(it -> it.role() == Block.Role.ASSUME)
                    .isPresent();
            finished = (blank && !lines.endsOpen(at)) || justified || assumes;
        } else if (blank) {
            boolean unfinished = awaitsResult
                    || lines.continuesStep(next)
                    || opensJustification(next)
                    || (!justified
                            && lines.at(lines.symbols().bracketedJudgment, next).isEmpty()
                            && (brackets > 0 || leadsToBy(next)));
            finished = !unfinished || (awaitsResult && isStep(next));
        }
        return finished;
    }

    /** In the middle of a judgment, a line such as `(f 3) : int by …` has no label. */
    private boolean startsLabelled(int next, boolean afterBlank) {
        return lines.label(next)
                .filter(label -> afterBlank
                        || justified
                        || !(lines.endsOpen(at)
                                || label.group(1).strip().contains(" ")
                                || label.group().endsWith(" :")))
                .isPresent();
    }

    private boolean opensJustification(int offset) {
        return lines.charAt(offset) == '{' && lines.braces().opensJustification(offset, false);
    }

    /** Whether the next thing to justify a judgment is a `by`. */
    private boolean leadsToBy(int from) {
        Matcher sign = lines.matcher(BRACE_OR_BY, from, Math.min(lines.length(), from + FURTHEST_BY));
        while (sign.find() && !opensJustification(sign.start())) {
            if (lines.startsWith("by", sign.start())) {
                return true;
            }
        }
        return false;
    }

    /** Whether the paragraph that starts here is a step of its own, and not the result that is awaited. */
    private boolean isStep(int from) {
        return IntStream.range(from, paragraphEnd(from)).anyMatch(this::opensJustification);
    }

    /** Where each item is a whole judgment, `(f x) : int` is one, so there only a name can be cited. */
    private boolean citation() {
        int before = lines.before(at);
        boolean startsItem = before < textStart
                || ",;".indexOf(lines.charAt(before)) >= 0
                || lines.find(LINE_END, before, at).isPresent();
        Optional<Matcher> label = lines.at(Lines.LABEL, at);
        boolean isName = label.filter(it -> NAME.matcher(it.group()).matches()).isPresent();
        Optional<Matcher> citation = inside.followsJudgment()
                ? label.filter(it -> startsItem && isName)
                : label.filter(it -> startsItem || isName)
                        .or(() -> lines.at(LOOSE_CITATION, at)
                                .filter(it -> startsItem && startsPremise(lines.skipSpace(it.end()))));
        return citation.filter(it -> it.end() <= limit)
                .map(it -> add(new Part.Citation(lines.name(it), lines.span(at, it.end(1))), it.end()))
                .orElse(false);
    }

    private boolean startsPremise(int offset) {
        return lines.at(END_OR_NUMBER, offset).isPresent()
                || lines.at(lines.symbols().opener, offset).isPresent();
    }

    private boolean add(Part part, int end) {
        flush();
        parts.add(part);
        at = end;
        textStart = end;
        return true;
    }

    private void flush() {
        lines.snippet(textStart, at).map(Part.Text::of).ifPresent(parts::add);
    }
}
