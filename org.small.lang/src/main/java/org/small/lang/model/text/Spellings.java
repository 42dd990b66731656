package org.small.lang.model.text;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The tables of notation.md: which keyboard and LaTeX forms stand for which printed symbol. */
public final class Spellings {
    /** A printed symbol, its LaTeX command, and its keyboard forms with the preferred one first. */
    private record Row(String printed, String latex, List<String> keyboard) {}

    private static final List<Row> ROWS = rows("""
            ⟨ \\langle <
            ⟩ \\rangle >
            → \\rightarrow -> -->
            ↛ \\not\\rightarrow -/-> -/> !->
            ↦ \\mapsto |-> |-->
            ⟦ [\\![ [[
            ⟧ ]\\!] ]]
            ≥ \\geq >=
            ≤ \\leq <=
            ≠ \\neq != <>
            × \\times *
            ∈ \\in in
            ∉ \\notin notin
            ≡ \\equiv ===
            ≢ \\not\\equiv =/=
            ⊥ \\bot bot
            ⊢ \\vdash |-
            ⇓ \\Downarrow ==>
            ⇒ \\Rightarrow =>
            ← \\leftarrow <-
            ⇝ \\leadsto ~>
            ∧ \\wedge /\\
            ∨ \\vee \\/
            ¬ \\neg ~
            · \\cdot .
            ∘ \\circ @
            ▷ \\triangleright |>
            ⊕ \\oplus (+)
            ℕ \\mathbb{N} Nat
            ℤ \\mathbb{Z} Int
            𝔹 \\mathbb{B} Bool
            """);

    /** Forms that are read as the symbol too, without the symbol being read as them. */
    private static final Map<String, List<String>> ALSO_READ = Map.of(
            "⟦",
            List.of("["),
            "⟧",
            List.of("]"),
            "↦",
            List.of("→", "->"),
            "×",
            List.of("·"),
            "ℕ",
            List.of("N"),
            "≠",
            List.of("=/="));

    private static final Map<String, String> GREEK = pairs("""
            alpha α beta β gamma γ delta δ epsilon ε zeta ζ eta η theta θ iota ι kappa κ lambda λ mu μ nu ν
            xi ξ pi π varpi ϖ rho ρ sigma σ tau τ phi φ chi χ psi ψ omega ω Gamma Γ Delta Δ Theta Θ Lambda Λ
            Pi Π Sigma Σ Phi Φ Psi Ψ Omega Ω varphi φ varepsilon ε vartheta θ varrho ρ
            """);

    private static final Map<String, String> LATEX_SYNONYMS = pairs("""
            to → longrightarrow → nrightarrow ↛ longmapsto ↦ llbracket ⟦ rrbracket ⟧ ge ≥ geqslant ≥ le ≤
            leqslant ≤ ne ≠ perp ⊥ land ∧ lor ∨ lnot ¬ lt < gt > ast * prime ' lbrace { rbrace } lbrack [
            rbrack ] rightsquigarrow ⇝ gets ← colon : mid | vert | div ÷ bmod mod mod mod ldots ... dots ...
            nless ≮ ngtr ≯ nleq ≰ ngeq ≱
            """);

    private static final int DOUBLE_STRUCK_A = 0x1D538;
    private static final int SCRIPT_A = 0x1D4D0;
    private static final Map<String, String> BY_COMMAND = commands();

    private static final Map<String, Row> BY_PRINTED =
            ROWS.stream().collect(Collectors.toMap(Row::printed, row -> row, (first, later) -> first));
    private static final Map<String, String> GREEK_NAMES = GREEK.entrySet().stream()
            .collect(Collectors.toMap(Map.Entry::getValue, Map.Entry::getKey, (first, later) -> first));

    private Spellings() {}

    private static List<Row> rows(String table) {
        return table.lines()
                .map(line -> List.of(line.split(" ", -1)))
                .map(cells -> new Row(cells.get(0), cells.get(1), cells.subList(2, cells.size())))
                .toList();
    }

    private static Map<String, String> pairs(String table) {
        String[] cells = table.strip().split("\\s+", -1);
        Map<String, String> pairs = new LinkedHashMap<>();
        for (int i = 0; i < cells.length; i += 2) {
            pairs.put(cells[i], cells[i + 1]);
        }
        return pairs;
    }

    private static Map<String, String> commands() {
        Map<String, String> commands = new HashMap<>(GREEK);
        commands.putAll(LATEX_SYNONYMS);
        ROWS.forEach(row -> commands.put(row.latex().substring(1), row.printed()));
        return commands;
    }

    /** What an editor may turn each LaTeX command into. A capital stands for its script form, or else its set. */
    public static Map<String, String> symbols() {
        Map<String, String> symbols = new TreeMap<>(BY_COMMAND);
        symbols.entrySet()
                .removeIf(
                        it -> !it.getKey().matches("[A-Za-z]+") || it.getValue().charAt(0) < 0x80);
        for (char capital = 'A'; capital <= 'Z'; capital++) {
            symbols.put(
                    "" + capital,
                    BY_COMMAND.getOrDefault("mathbb{" + capital + "}", Character.toString(script(capital))));
        }
        return symbols;
    }

    /** The symbol that a LaTeX command, given without its backslash, prints. */
    static Optional<String> ofCommand(String command) {
        return Optional.ofNullable(BY_COMMAND.get(command));
    }

    /** The Greek letter with this keyboard name. */
    public static Optional<String> greek(String name) {
        return Optional.ofNullable(GREEK.get(name));
    }

    public static boolean isGreek(int c) {
        return c >= 0x391 && c <= 0x3D6;
    }

    /** The one form of a script capital, such as 𝓔, that the rest of the product sees. */
    static int script(char capital) {
        return SCRIPT_A + capital - 'A';
    }

    static String doubleStruck(char capital) {
        int apart = "CHNPQRZ".indexOf(capital);
        return Character.toString(apart >= 0 ? "ℂℍℕℙℚℝℤ".charAt(apart) : DOUBLE_STRUCK_A + capital - 'A');
    }

    public static boolean isScript(int c) {
        return c >= SCRIPT_A && c < SCRIPT_A + 26;
    }

    private static String plainCapital(int script) {
        return Character.toString('A' + script - SCRIPT_A);
    }

    /** Every plain-text form that may be typed where a rule file has this symbol. */
    public static Set<String> alternatives(String symbol) {
        Set<String> forms = new LinkedHashSet<>(List.of(symbol));
        for (Row row : ROWS) {
            // Whoever writes the keyword `in` or the comparison `<` does not mean ∈ or ⟨.
            boolean keyboardForm = row.keyboard().contains(symbol) && !symbol.matches("\\p{L}+|[<>]");
            if (row.printed().equals(symbol) || keyboardForm) {
                forms.add(row.printed());
                forms.addAll(row.keyboard());
            }
        }
        forms.addAll(ALSO_READ.getOrDefault(symbol, List.of()));
        if (isScript(symbol.codePointAt(0))) {
            forms.add(plainCapital(symbol.codePointAt(0)));
            forms.add(doubleStruck(plainCapital(symbol.codePointAt(0)).charAt(0)));
        }
        return forms;
    }

    /** How to type one printed character on a keyboard; the character itself if there is no other way. */
    public static String keyboard(int c) {
        if (isScript(c)) {
            return plainCapital(c);
        }
        String printed = Character.toString(c);
        return row(printed)
                .map(row -> row.keyboard().get(0))
                .or(() -> greekName(printed))
                .orElse(printed);
    }

    /** The LaTeX for one printed character, if it needs a command. */
    public static Optional<String> latex(int c) {
        if (isScript(c)) {
            return Optional.of("\\mathcal{" + plainCapital(c) + "}");
        }
        String printed = Character.toString(c);
        return row(printed)
                .map(Row::latex)
                .or(() -> greekName(printed).map(name -> "\\" + (name.equals("phi") ? "varphi" : name)));
    }

    private static Optional<Row> row(String printed) {
        return Optional.ofNullable(BY_PRINTED.get(printed));
    }

    private static Optional<String> greekName(String letter) {
        return Optional.ofNullable(GREEK_NAMES.get(letter));
    }
}
