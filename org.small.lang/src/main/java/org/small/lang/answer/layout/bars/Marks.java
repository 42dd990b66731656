package org.small.lang.answer.layout.bars;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.small.lang.answer.layout.Clues;
import org.small.lang.answer.layout.Lines;
import org.small.lang.notation.source.Snippet;

/** The things in a picture that are no mathematics: bars, dots, and the names of subtrees. */
final class Marks {

    static final String STROKES = "-_─━═┄┈‾¯=";
    static final Pattern TAB = Pattern.compile("\\t");

    /** The shaft of a long arrow is no bar. */
    static final Pattern BAR = Pattern.compile("(?<![^\\s)\\]}:])[" + STROKES + "]{3,}+(?![>*|])");

    /** D, D1, Π', or anything short in brackets. */
    private static final String NAME =
            "(?:[(\\[]~*+(?<bracketed>[\\p{L}\\d*†](?:[^\\s()\\[\\]]|\\(\\)){0,30}+)~*+[)\\]]"
                    + "|(?<bare>(?:\\p{L}++_?\\d++(?:\\.\\d++)*+|[\\p{Lu}π](?:_\\p{L}++)?)'*+))";

    private static final String DOTS = "(?:[⋮⁝︙|:]|\\.++|\\\\vdots)";

    /** What `render` writes after the name of a subtree that is still open. */
    private static final String OPEN = "(?: \\?)?";

    /** Dots, a name, or both. */
    static final Pattern REFERENCE = pattern("(?:" + DOTS + "~*+)?(?:" + NAME + OPEN + "(?:~*+(?!:)" + DOTS + ")?)?");

    /** A name and a colon or `=`, before a tree or a judgment. */
    static final Pattern LABEL = pattern(NAME + "~*+(?<sign>:=|[:=≜])~*+");

    /** Such as `(d1):`, or `where D1 is`. */
    private static final Pattern HEADING = pattern("(?<before>(?:\\p{L}{2,12}+,? ){0,4})" + NAME
            + "(?<after>(?: \\p{L}{1,10}+){0,4})~*+(?<sign>:=|[:=≜])?~*+");

    private static final Pattern NAME_AMONG_WORDS =
            Pattern.compile("[A-Za-zΠπΔ\\P{InBasic_Latin}&&[^α-ορ-ω]]++_?\\d.*");

    private Marks() {}

    private static Pattern pattern(String pattern) {
        return Pattern.compile(pattern.replace("~", Lines.GAP));
    }

    static boolean hasName(Matcher match) {
        return match.start("bracketed") >= 0 || match.start("bare") >= 0;
    }

    static Snippet name(Lines lines, Matcher match) {
        String group = match.start("bare") >= 0 ? "bare" : "bracketed";
        return lines.snippet(match.start(group), match.end(group)).orElseThrow();
    }

    /** The line that starts here, if all that it does is to name the tree below it. */
    static Optional<Matcher> heading(Lines lines, int start) {
        Matcher line = lines.matcher(HEADING, start, lines.end(start));
        if (!line.matches() || lines.startsSection(start)) {
            return Optional.empty();
        }
        boolean alone = line.group("before").isEmpty() && line.group("after").isEmpty();
        boolean names = alone
                ? line.group("sign") != null
                : NAME_AMONG_WORDS.matcher(name(lines, line).text()).matches()
                        && !Clues.isStep(lines, start, line.end());
        return names ? Optional.of(line) : Optional.empty();
    }
}
