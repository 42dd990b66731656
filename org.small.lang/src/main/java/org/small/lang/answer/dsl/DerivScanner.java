package org.small.lang.answer.dsl;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.small.lang.notation.source.Lexeme;
import org.small.lang.notation.syntax.Tokenizer;

/** Cuts the plain text of a derivation file into the tokens of Deriv.xtext, without knowing its language. */
public final class DerivScanner {
    private static final Pattern DERIVING = Pattern.compile("\\sby\\s|\\{\\s*+[(?]|[↛⇓⇒⇝↠]|/-?>|→[^\\s]|->\\p{L}{2}");
    private static final Pattern ANY_ARROW = Pattern.compile("→|(?<![|-])-++>");
    private static final Pattern STATEMENT = Pattern.compile("[\\p{L}{}]");
    private static final Pattern EQUATION = Pattern.compile("[^=⟨<≡≢]++=[^=≡≢]++");
    private static final Pattern JUSTIFIED =
            Pattern.compile("\\sby\\s++[\\p{L}(]|(?:[→⇓⇒⇝↠]|->)\\S*+\\s*+\\{\\s*+[(?]");

    private final String text;
    private final Lines lines;
    private final Braces braces;
    private final List<Lexeme> lexemes = new ArrayList<>();

    private DerivScanner(String text) {
        this.text = text;
        this.lines = new Lines(text);
        this.braces = new Braces(text, lines);
    }

    public static List<Lexeme> scan(String plainText) {
        DerivScanner scanner = new DerivScanner(plainText);
        for (int at = scanner.lines.skipSpace(scanner.lines.headingEnd()); at < plainText.length(); ) {
            at = scanner.lines.skipSpace(scanner.entry(at));
        }
        return scanner.lexemes;
    }

    private int entry(int at) {
        if (!Character.isLetter(text.charAt(at)) && text.charAt(at) != '#') {
            return derivation(at);
        }
        return lines.at(Lines.USE, at)
                .map(this::use)
                .or(() -> lines.exercise(at).map(this::exercise))
                .or(() -> lines.at(Lines.LET, at).flatMap(this::let))
                .or(() -> lines.at(Lines.PROVE, at)
                        .flatMap(it -> formulas(
                                "prove", it, next -> startsOtherThanAFormula(next) || followsEquation(it.end(), next))))
                .or(() -> lines.caseLine(at).map(this::caseLine))
                .or(() -> lines.at(Lines.DEF, at).map(this::def))
                .or(() ->
                        lines.at(Lines.ASSUME, at).flatMap(it -> formulas("assume", it, this::startsOtherThanAFormula)))
                .orElseGet(() -> derivation(at));
    }

    private int use(Matcher use) {
        add(Lexeme.keyword("use"), use, 1);
        add(Lexeme.ID, use, 2);
        return use.end();
    }

    /** A title may follow the exercise's number, and so may its derivation. */
    private int exercise(Matcher header) {
        add(Lexeme.keyword("exercise"), header, header.group(1) == null ? 2 : 1);
        if (header.group(3) != null) {
            add(Lexeme.ID, header, 3);
        }
        int end = lines.end(header.end());
        int rest = lines.skipSpace(header.end());
        boolean derives = rest < end
                && (lines.hasNotation(rest, end)
                        || lines.startsEntry(rest)
                        || lines.continuesStep(lines.skipSpace(end)));
        return derives ? rest : end;
    }

    /** In a language with its own `let`, the line may start a judgment. */
    private Optional<Integer> let(Matcher let) {
        int end = statementEnd(let.end(), this::startsDerivation);
        int next = lines.skipSpace(end);
        if (JUSTIFIED.matcher(lines.metered()).region(let.end(), end).find()
                || (lines.continuesStep(next) && !text.startsWith("=", next))) {
            return Optional.empty();
        }
        return Lexeme.trimmed(Lexeme.STRETCH, text, let.end(), end).map(value -> {
            add(Lexeme.keyword("let"), let, 1);
            add(Lexeme.ID, let, 2);
            add(Lexeme.keyword("="), let, 3);
            lexemes.add(value);
            return end;
        });
    }

    /** The value keeps its `;`, so that an empty one has a place too. */
    private int def(Matcher def) {
        add(Lexeme.keyword("let"), def, 1);
        add(Lexeme.ID, def, 2);
        add(Lexeme.keyword("="), def, 3);
        Lexeme.trimmed(Lexeme.STRETCH, text, def.start(4), def.end(4)).ifPresent(lexemes::add);
        return def.end();
    }

    private int caseLine(Matcher line) {
        add(Lexeme.keyword("case"), line, 1);
        lexemes.add(
                Lexeme.trimmed(Lexeme.STRETCH, text, line.start(2), line.end(2)).orElseThrow());
        return line.end();
    }

    /** Whether a whole equation stands above this line, which does not carry it on. */
    private boolean followsEquation(int from, int line) {
        return EQUATION.matcher(lines.metered()).region(from, line).matches() && !lines.continuesStep(line);
    }

    private boolean startsOtherThanAFormula(int line) {
        return startsDerivation(line)
                || ANY_ARROW
                        .matcher(lines.metered())
                        .region(line, lines.end(line))
                        .find();
    }

    private Optional<Integer> formulas(String keyword, Matcher start, IntPredicate startsOther) {
        int end = statementEnd(start.end(), startsOther);
        return Lexeme.trimmed(Lexeme.STRETCH, text, start.end(), end).map(formulas -> {
            add(Lexeme.keyword(keyword), start, 1);
            lexemes.add(formulas);
            return end;
        });
    }

    /** A `let` or an `assume` runs on while it is plainly unfinished, or while no derivation could start. */
    private int statementEnd(int from, IntPredicate startsDerivation) {
        int depth = 0;
        int lineStart = from;
        while (true) {
            int end = lines.end(lineStart);
            depth += text.substring(lineStart, end)
                    .chars()
                    .map(c -> Tokenizer.OPENING.indexOf(c) >= 0 ? 1 : Tokenizer.CLOSING.indexOf(c) >= 0 ? -1 : 0)
                    .sum();
            int next = lines.skipSpace(end);
            if (next == text.length() || lines.startsSection(next)) {
                return end;
            }
            boolean unfinished = depth > 0 || lines.endsOpen(end);
            boolean insideBlock = depth > 0
                    && braces.partner(lines.metered().lastIndexOf('{', end)) != Braces.UNCLOSED
                    && lines.at(STATEMENT, next).isPresent();
            boolean over =
                    (!unfinished && lines.startsEntry(next)) || (!lines.endsOpen(end) && startsDerivation.test(next));
            if (lines.blankFollows(end) ? !insideBlock : over) {
                return end;
            }
            lineStart = end + 1;
        }
    }

    /** Whether this line is the first of a judgment, whose arrow may stand on a later one. */
    private boolean startsDerivation(int from) {
        int end = lines.end(from);
        while (!lines.blankFollows(end) && lines.endsOpen(end)) {
            end = lines.end(end + 1);
        }
        int next = lines.skipSpace(end);
        return DERIVING.matcher(lines.metered()).region(from, end).find()
                || text.startsWith("⟨", from)
                || text.startsWith("<", from)
                || (lines.continuesStep(next) && !text.startsWith("=", next));
    }

    private int derivation(int start) {
        int at = start;
        Optional<Matcher> label = lines.label(start);
        if (label.isPresent()) {
            add(Lexeme.keyword("label"), label.get(), 1);
            add(Lexeme.ID, label.get(), 2);
            at = lines.skipSpace(label.get().end());
        }
        boolean empty = label.isPresent()
                && (at == text.length()
                        || lines.startsSection(at)
                        || lines.label(at).isPresent());
        int end = empty ? at : new PartScanner(text, lines, braces, lexemes).derivation(at);
        lexemes.add(new Lexeme(Lexeme.END, 0, 0));
        return end;
    }

    private void add(String type, Matcher matcher, int group) {
        lexemes.add(new Lexeme(type, matcher.start(group), matcher.end(group)));
    }
}
