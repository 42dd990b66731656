package org.small.lang.rules.dsl.parser;

import static java.util.Map.entry;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.small.lang.model.limit.Limits;
import org.small.lang.model.text.Span;
import org.small.lang.notation.outline.Cursor;
import org.small.lang.notation.outline.Lexicon;
import org.small.lang.notation.outline.Shapes;
import org.small.lang.notation.source.Lexeme;
import org.small.lang.notation.source.MeteredText;
import org.small.lang.rules.dsl.services.RulesGrammarAccess;

/** Cuts the plain text of a rule file into the tokens of Rules.xtext, which says which of them may come where. */
public final class RulesScanner {
    private static final String NAME = "[\\p{L}_][\\p{L}\\d_']*+";
    private static final String IN = "(?:∈|\\bin\\b)";
    private static final String BLANKS = "[^\\S\\n]*+";

    private static final Lexicon LEXICON = new Lexicon(
            Map.ofEntries(
                    entry("ID", NAME),
                    entry("LANGUAGE_ID", "[^\\s\"]++"),
                    entry("FILE_ID", "\"[^\"\\n]++\"(?!\\S)|\\S++"),
                    entry("SQUARE_ID", "(?:[^\\[\\]\\n]|\\[[^\\[\\]\\n]*+\\])++"),
                    entry("BARE_ID", "(?!(?:if|where)(?!\\S))[\\p{L}\\d][^\\s,]*+"),
                    entry("LOCALE_ID", "[a-z]{2}"),
                    entry("BRACKETED_ID", "(?:[^()]|\\([^()]*+\\))++"),
                    // A function's form may hold an ∈ of its own.
                    entry("FORM_STRETCH", "\\S.*?(?=" + BLANKS + IN + BLANKS + NAME + BLANKS + "$)"),
                    // Only a quote at the end of a line closes it.
                    entry("QUOTED_STRETCH", "(?s)\"\\s*+(?!\"" + BLANKS + "$)(.+?)\\s*+\"" + BLANKS + "$"),
                    entry("BAR", "^" + BLANKS + "(" + Blocks.DASHES + ")"),
                    // A line goes on after `|` or `::=`, and before `|` or `when`.
                    entry("WRAP", "(?:(?<=\\s)\\||::=)" + BLANKS + "\\n\\s*+|\\n\\s*+(?=\\||when[^\\S\\n])"),
                    entry("in", IN),
                    entry("judgment", "judge?ment(?!\\S)"),
                    entry("overlap", "overlap\\b"),
                    entry("hint", "^" + BLANKS + "(hint)\\b"),
                    // Not the bar of `||`, `|-`, `|=`, `|>` or `"|"`.
                    entry("|", "(?<![|\"])\\|(?![-|=>\"])")),
            word -> "(?<!\\S)" + word + "(?!\\S)");

    private static final RulesGrammarAccess GRAMMAR = RulesOutlines.grammar();
    private static final Shapes SHAPES = new Shapes(LEXICON);
    private static final Predicate<Cursor> RULE = SHAPES.ofAny(GRAMMAR.getRuleDeclarationRule());
    private static final Predicate<Cursor> DECLARATION = SHAPES.ofAny(GRAMMAR.getKeywordDeclarationRule());
    private static final List<String> KEYWORDS = Shapes.firstKeywords(GRAMMAR.getKeywordDeclarationRule());

    private RulesScanner() {}

    /** The words that start a declaration. */
    public static List<String> keywords() {
        return KEYWORDS;
    }

    /** A block that fits no declaration becomes two tokens: all before the fault, and the faulty lines. */
    public static List<Lexeme> scan(String plainText) {
        MeteredText metered = new MeteredText(plainText, Limits.STANDARD);
        List<Lexeme> lexemes = new ArrayList<>();
        for (Blocks.Block block : Blocks.of(plainText, KEYWORDS)) {
            Cursor cursor = new Cursor(metered, block.span());
            if ((block.hasBar() ? RULE : DECLARATION).test(cursor)) {
                lexemes.addAll(cursor.lexemes());
            } else {
                Span fault = cursor.blamed();
                Lexeme.trimmed("RULE_CONTEXT", plainText, block.span().start(), fault.start())
                        .ifPresent(lexemes::add);
                Lexeme.trimmed("RULE_LINES", plainText, fault.start(), fault.end())
                        .ifPresent(lexemes::add);
            }
        }
        return lexemes;
    }
}
