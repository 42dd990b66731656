package org.small.lang.answer.document.content;

import java.util.List;
import java.util.regex.Pattern;

/** Writes the pieces of a formula on one line. It knows no language, only the signs that all of them share. */
public final class Formulas {
    private static final Pattern RELATION = Pattern.compile("[=<>≠≤≥≡≢∈∉⊢⊨\\p{InArrows}⟵-⟿]");
    private static final Pattern TWO_WORDS = Pattern.compile("[\\p{L}\\d)]\\s+[\\p{L}\\d(]");
    private static final Pattern ATOM = Pattern.compile("[\\p{L}\\p{M}\\d_']+");
    private static final Pattern PRIMES = Pattern.compile("['′″‴’]+");
    private static final Pattern SPACE = Pattern.compile("[\\s\\h]+");

    private Formulas() {}

    /** Whether a text holds an arrow or another sign that makes a claim. */
    public static boolean hasRelation(String text) {
        return RELATION.matcher(text).find();
    }

    /** Whether a text is a value such as `x + 1`, and no claim, not even one in words such as `Z plus Z is Z`. */
    public static boolean isOperand(String text) {
        return !text.isBlank() && !hasRelation(text) && !TWO_WORDS.matcher(text).find();
    }

    /** An equation editor also makes a fraction of `15/2`, and of the `10/x` in an update. */
    static boolean isBar(Piece piece) {
        return piece instanceof Piece.Fraction fraction
                && !(fraction.label().isEmpty() && isOperand(fraction.below()) && isOperand(fraction.above()));
    }

    private static boolean isOperand(List<Piece> pieces) {
        return pieces.stream().noneMatch(it -> it instanceof Piece.Fraction) && isOperand(text(pieces));
    }

    /** Any fraction is written as a quotient. A subscript comes before the superscript of the same letter. */
    public static String text(List<Piece> pieces) {
        StringBuilder text = new StringBuilder();
        StringBuilder lowered = new StringBuilder();
        StringBuilder raised = new StringBuilder();
        for (Piece piece : pieces) {
            if (piece instanceof Piece.Script script) {
                (script.raised() ? raised : lowered).append(script.text());
                continue;
            }
            String next = piece instanceof Piece.Fraction fraction
                    ? operand(fraction.above()) + "/" + operand(fraction.below())
                    : ((Piece.Text) piece).text();
            if (!next.isEmpty()) {
                String scripts = scripts(lowered.toString(), raised.toString());
                boolean wouldJoin = !scripts.isEmpty() && Character.isLetterOrDigit(next.codePointAt(0));
                text.append(scripts)
                        .append(wouldJoin && !scripts.endsWith(" ") ? " " : "")
                        .append(next);
                lowered.setLength(0);
                raised.setLength(0);
            }
        }
        return text + scripts(lowered.toString(), raised.toString());
    }

    private static String operand(List<Piece> pieces) {
        String text = text(pieces).strip();
        return ATOM.matcher(text).matches() ? text : "(" + text + ")";
    }

    private static String scripts(String lowered, String raised) {
        if (lowered.isEmpty() && raised.isEmpty()) {
            return "";
        }
        String below = SPACE.matcher(lowered).replaceAll("").replace('−', '-');
        String above = SPACE.matcher(raised).replaceAll("");
        boolean needsNoBraces = below.length() == 1 || ATOM.matcher(below).matches();
        return (below.isEmpty() ? "" : needsNoBraces ? "_" + below : "_{" + below + "}")
                + (above.isEmpty() || PRIMES.matcher(above).matches() ? above : "^{" + above + "}")
                + (lowered.endsWith(" ") || raised.endsWith(" ") ? " " : "");
    }
}
