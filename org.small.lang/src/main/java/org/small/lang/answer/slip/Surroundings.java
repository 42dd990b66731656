package org.small.lang.answer.slip;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.small.lang.answer.written.Block;
import org.small.lang.answer.written.WrittenAnswer;
import org.small.lang.model.text.Edit;
import org.small.lang.model.text.Source;
import org.small.lang.model.text.Span;
import org.small.lang.model.text.Spellings;
import org.small.lang.notation.message.Diagnostic;
import org.small.lang.notation.message.Message;
import org.small.lang.notation.source.Document;
import org.small.lang.notation.syntax.Arrows;
import org.small.lang.notation.syntax.Token;
import org.small.lang.notation.syntax.Tokenizer;
import org.small.lang.rules.load.LoadedLanguage;

/** A fault, with the text that its cause is looked for in. It also spells symbols as that text does. */
final class Surroundings {
    private static final Pattern LATEX = Pattern.compile("\\\\[A-Za-z]{2}");
    private static final int QUOTED_TOKENS = 4;

    private final Diagnostic fault;
    private final Document document;
    private final Optional<LoadedLanguage> language;
    private final List<Token> exercise = new ArrayList<>();
    private final List<Token> paragraph;
    private final String typed;

    Surroundings(Diagnostic fault, WrittenAnswer file, Excerpt excerpt, Optional<LoadedLanguage> language) {
        this.fault = fault;
        this.document = file.document();
        this.language = language;
        Tokenizer tokenizer = language.map(it -> it.grammar().tokenizer()).orElse(Tokenizer.OF_DECLARATIONS);
        excerpt.pieces().forEach(piece -> exercise.addAll(tokenizer.tokens(document.plain(), piece)));
        Span around = paragraphAround(file.blocks().stream()
                .map(Block::span)
                .filter(it -> it.holds(fault.span().start()))
                .findFirst()
                .orElse(fault.span()));
        this.paragraph =
                exercise.stream().filter(it -> around.contains(it.span())).toList();
        this.typed = document.source().text(around);
    }

    /** A stray brace may cut a derivation into several blocks, so this reaches to the blank lines around one. */
    private Span paragraphAround(Span block) {
        Source source = document.source();
        int first = source.position(block.start()).line();
        int last = source.position(block.end()).line();
        while (first > 1 && !source.text(source.line(first - 1)).isBlank()) {
            first--;
        }
        while (last < source.lineCount() && !source.text(source.line(last + 1)).isBlank()) {
            last++;
        }
        return source.line(first).through(source.line(last));
    }

    Diagnostic fault() {
        return fault;
    }

    Optional<LoadedLanguage> language() {
        return language;
    }

    /** The tokens of the exercise, after those that it inherits. */
    List<Token> exercise() {
        return exercise;
    }

    List<Token> paragraph() {
        return paragraph;
    }

    /** The index in the paragraph of the first token that does not end before the fault. */
    int faultIndex() {
        return (int) paragraph.stream()
                .filter(it -> it.end() <= fault.span().start())
                .count();
    }

    String written(Span span) {
        return document.source().text(span);
    }

    int column(Token token) {
        return document.source().position(token.start()).column();
    }

    boolean isLatex() {
        return LATEX.matcher(typed).find();
    }

    /** The symbol as it would be typed here: printed, in LaTeX or on a plain keyboard. */
    String spelt(String symbol) {
        boolean latex = isLatex();
        if (latex && "{}".contains(symbol) && typed.matches("(?s).*\\\\[{}].*")) {
            return "\\" + symbol;
        } else if (typed.chars().anyMatch(c -> c > '~') || symbol.chars().allMatch(c -> c <= '~')) {
            return symbol;
        } else if (!latex) {
            return symbol.codePoints().mapToObj(Spellings::keyboard).collect(Collectors.joining());
        }
        String subscript = Arrows.subscript(symbol);
        String head = Arrows.head(symbol)
                .codePoints()
                .mapToObj(c -> Spellings.latex(c).orElse(Character.toString(c)))
                .collect(Collectors.joining());
        return subscript.isEmpty() ? head : head + "_{" + subscript + "}";
    }

    /** Puts a symbol between the paragraph's token at this index and the one before. */
    Candidate inserting(String symbol, int index) {
        String text = spelt(symbol);
        boolean clings = (Tokenizer.CLOSING + ",;:.>").contains(symbol);
        if (index == paragraph.size() || (clings && index > 0)) {
            Span before = withClosingBraces(paragraph.get(index - 1));
            String quoted = written(paragraph.get(startOfRun(index - 1)).span().through(before));
            boolean joinsWord = index < paragraph.size() && paragraph.get(index).glued() && endsInLetter(text);
            String added = (clings ? "" : " ") + text + (joinsWord ? " " : "");
            return insertion(before.end(), added, before, Message.of("slip.missing-after", text, quoted));
        }
        Token next = paragraph.get(index);
        boolean opens = (Tokenizer.OPENING + "<").contains(symbol);
        String added = (opens || !next.glued() ? "" : " ") + text + (opens && !endsInLetter(text) ? "" : " ");
        return insertion(
                next.start(), added, next.span(), Message.of("slip.missing-before", text, written(next.span())));
    }

    Candidate insertingAfter(Span before, String symbol) {
        String text = spelt(symbol);
        return insertion(before.end(), text, before, Message.of("slip.missing-after", text, written(before)));
    }

    /** A lone sign is hard to find, so it is quoted with a little of what it is joined to. */
    private int startOfRun(int last) {
        int first = last;
        while (first > 0
                && last - first < QUOTED_TOKENS - 1
                && paragraph.get(first).glued()) {
            first--;
        }
        return first;
    }

    /** The brace that ends a subscript of LaTeX, as in σ_{0}, is no part of the token. */
    Span withClosingBraces(Token token) {
        boolean open =
                written(token.span()).contains("_{") && document.source().text().startsWith("}", token.end());
        return new Span(token.start(), token.end() + (open ? 1 : 0));
    }

    private static boolean endsInLetter(String text) {
        return Character.isLetter(text.charAt(text.length() - 1));
    }

    private static Candidate insertion(int offset, String text, Span place, Message message) {
        return new Candidate(List.of(new Edit(new Span(offset, offset), text)), place, message);
    }

    Candidate deleting(Span span) {
        return new Candidate(List.of(new Edit(span, "")), span, Message.of("slip.extra", written(span)));
    }

    Candidate replacing(Span span, String symbol) {
        return Candidate.replacing(span, written(span), spelt(symbol), "sign");
    }
}
