package org.small.lang.answer.document.markup;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.small.lang.answer.document.content.Doubt;
import org.small.lang.answer.document.content.Formulas;
import org.small.lang.answer.document.content.Piece;
import org.small.lang.answer.document.content.SymbolFonts;

/** Reads a formula in MathML, as OpenDocument and web pages keep them. */
final class MathMl {
    /** In ems. Any narrower space does not part two premises. */
    private static final double GAP = 0.8;

    private static final Pattern EMS = Pattern.compile("(\\d*\\.?\\d+)em");

    private final Set<Doubt> doubts;

    MathMl(Set<Doubt> doubts) {
        this.doubts = doubts;
    }

    List<Piece> read(Xml element) {
        return read(element, "");
    }

    private List<Piece> read(Xml element, String outerAlphabet) {
        String alphabet = element.attributes().getOrDefault("mathvariant", outerAlphabet);
        List<List<Piece>> parts =
                element.elements().stream().map(it -> read(it, alphabet)).toList();
        Function<Integer, List<Piece>> part = i -> i < parts.size() ? parts.get(i) : List.of();
        return switch (element.name()) {
            case "mi", "mn", "mo", "mtext", "ms" -> List.of(new Piece.Text(token(element, alphabet)));
            case "mspace" -> List.of(new Piece.Text(space(element)));
            case "annotation", "annotation-xml", "mphantom" -> List.of();
            case "semantics" -> part.apply(0);
            case "mfrac" ->
                element.attribute("linethickness").matches("0[a-z]*")
                        ? Equations.joined(parts, "", "\n", "")
                        : List.of(new Piece.Fraction(part.apply(0), part.apply(1), ""));
            case "msub" -> Equations.scripted(part.apply(0), part.apply(1), List.of());
            case "msup" -> Equations.scripted(part.apply(0), List.of(), part.apply(1));
            case "msubsup", "munderover" -> Equations.scripted(part.apply(0), part.apply(1), part.apply(2));
            case "mover" -> over(part.apply(0), part.apply(1));
            case "munder" ->
                Formulas.text(part.apply(1)).matches("[_¯‾\u0332]")
                        ? part.apply(0)
                        : Equations.scripted(part.apply(0), part.apply(1), List.of());
            case "mfenced" ->
                Equations.joined(
                        parts,
                        element.attributes().getOrDefault("open", "("),
                        element.attributes().getOrDefault("separators", ","),
                        element.attributes().getOrDefault("close", ")"));
            case "mtable" -> Equations.joined(parts, "", "\n", "");
            case "mtr" -> Equations.joined(parts, "", " ", "");
            case "menclose" ->
                element.attribute("notation").contains("strike") ? List.of() : Equations.joined(parts, "", "", "");
            case "math", "mrow", "mstyle", "mpadded", "mtd" -> Equations.joined(parts, "", "", "");
            default -> {
                doubts.add(Doubt.OBJECT);
                yield Equations.joined(parts, SymbolFonts.UNKNOWN, "", "");
            }
        };
    }

    /** A word is a token of its own, and so needs spaces around it in a text. */
    private static String token(Xml token, String alphabet) {
        String text = token.name().equals("mtext") ? token.text() : token.text().strip();
        boolean isWord = token.name().equals("mo") && text.matches("\\p{L}{2,}");
        return isWord ? " " + text + " " : Equations.inAlphabet(text, alphabet);
    }

    private static String space(Xml space) {
        Matcher width = EMS.matcher(space.attribute("width"));
        if (space.attribute("linebreak").equals("newline")) {
            return "\n";
        } else if (space.attribute("width").startsWith("-")) {
            return "";
        }
        return width.matches() && Double.parseDouble(width.group(1)) >= GAP ? "\t" : " ";
    }

    private static List<Piece> over(List<Piece> base, List<Piece> above) {
        String sign = Formulas.text(above);
        return Equations.isAccent(sign) ? Equations.accented(base, sign) : Equations.scripted(base, List.of(), above);
    }
}
