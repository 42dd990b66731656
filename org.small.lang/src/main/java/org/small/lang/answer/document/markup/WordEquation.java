package org.small.lang.answer.document.markup;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.small.lang.answer.document.content.Doubt;
import org.small.lang.answer.document.content.Formulas;
import org.small.lang.answer.document.content.Piece;
import org.small.lang.answer.document.content.SymbolFonts;

/** Reads an equation of Word's own editor. */
final class WordEquation {
    private final Function<Xml, List<Piece>> runs;
    private final Set<Doubt> doubts;

    /** Takes the reader of runs, and where to note what cannot be read. */
    WordEquation(Function<Xml, List<Piece>> runs, Set<Doubt> doubts) {
        this.runs = runs;
        this.doubts = doubts;
    }

    List<Piece> read(Xml element) {
        Xml properties = element.child(element.name() + "Pr");
        if (properties.child("ctrlPr").child("del").exists()) {
            return children(element);
        }
        return switch (element.name()) {
            case "r" -> runs.apply(element);
            case "del", "moveFrom" -> List.of();
            case "f" -> fraction(element, properties.child("type").attribute("val"));
            case "sSub", "sSup", "sSubSup" ->
                Equations.scripted(part(element, "e"), part(element, "sub"), part(element, "sup"));
            case "limLow" -> Equations.scripted(part(element, "e"), part(element, "lim"), List.of());
            case "limUpp" -> Equations.scripted(part(element, "e"), List.of(), part(element, "lim"));
            case "groupChr" ->
                Equations.scripted(
                        List.of(new Piece.Text(sign(properties, "chr", "⏟"))), part(element, "e"), List.of());
            case "d" ->
                Equations.joined(
                        parts(element, "e"),
                        sign(properties, "begChr", "("),
                        sign(properties, "sepChr", "|"),
                        sign(properties, "endChr", ")"));
            case "acc" -> Equations.accented(part(element, "e"), sign(properties, "chr", "^"));
            case "bar" -> bar(part(element, "e"), sign(properties, "pos", "bot").equals("top"));
            case "eqArr" -> Equations.joined(parts(element, "e"), "", "\n", "");
            case "m" -> Equations.joined(parts(element, "mr"), "", "\n", "");
            case "mr" -> Equations.joined(parts(element, "e"), "", " ", "");
            case "oMathPara" ->
                Equations.joined(element.find("oMath").stream().map(this::read).toList(), "", "\n", "");
            case "borderBox" -> isCrossed(properties) ? List.of() : children(element);
            case "phant" -> sign(properties, "show", "1").matches("0|off|false") ? List.of() : children(element);
            case "rad", "nary", "sPre" -> {
                doubts.add(Doubt.OBJECT);
                yield Equations.joined(List.of(children(element)), SymbolFonts.UNKNOWN, "", "");
            }
            default -> element.name().endsWith("Pr") ? List.of() : children(element);
        };
    }

    private List<Piece> fraction(Xml fraction, String type) {
        List<List<Piece>> both = List.of(part(fraction, "num"), part(fraction, "den"));
        return switch (type) {
            case "lin", "skw" -> Equations.joined(both, "", "/", "");
            case "noBar" -> Equations.joined(both, "", "\n", "");
            default -> List.of(new Piece.Fraction(both.get(0), both.get(1), ""));
        };
    }

    /** A line over a whole claim is the bar of an axiom. */
    private static List<Piece> bar(List<Piece> base, boolean over) {
        if (!over) {
            return base;
        }
        return Formulas.isOperand(Formulas.text(base))
                ? Equations.accented(base, "¯")
                : List.of(new Piece.Fraction(List.of(), base, ""));
    }

    private static boolean isCrossed(Xml box) {
        return box.elements().stream().anyMatch(it -> it.name().startsWith("strike") && WordStyles.isOn(it));
    }

    private static String sign(Xml properties, String name, String otherwise) {
        return properties.child(name).exists() ? properties.child(name).attribute("val") : otherwise;
    }

    private List<Piece> part(Xml element, String name) {
        return children(element.child(name));
    }

    private List<List<Piece>> parts(Xml element, String name) {
        return element.all(name).stream().map(this::read).toList();
    }

    private List<Piece> children(Xml element) {
        List<Piece> pieces = new ArrayList<>();
        element.elements().forEach(child -> pieces.addAll(read(child)));
        return pieces;
    }
}
