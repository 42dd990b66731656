package org.small.lang.rules.load;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.small.lang.model.language.Vocabulary;
import org.small.lang.model.term.Layout;
import org.small.lang.model.term.Sort;
import org.small.lang.model.term.Variable;
import org.small.lang.model.text.Spellings;
import org.small.lang.notation.source.Snippet;
import org.small.lang.notation.syntax.Arrows;
import org.small.lang.notation.syntax.Token;
import org.small.lang.notation.syntax.Tokenizer;

/** Reads a form as a teacher writes it, such as `if (E) C else C`: variables are slots, and the rest symbols. */
final class Layouts {
    /** A layout, with the word that stood for each slot. */
    record Written(Layout layout, List<Variable> variables) {}

    private final Map<String, Sort> variables;
    private final Map<String, Sort> sorts;

    Layouts(Map<String, Sort> variables, Map<String, Sort> sorts) {
        this.variables = variables;
        this.sorts = sorts;
    }

    static boolean isPunctuation(String symbol) {
        return (Tokenizer.OPENING + Tokenizer.CLOSING + ",;").contains(symbol);
    }

    Written read(Snippet form) {
        return read(form.tokens(Tokenizer.OF_DECLARATIONS));
    }

    Written read(List<Token> written) {
        List<Token> tokens = written.stream().flatMap(this::apart).toList();
        List<Layout.Piece> pieces = new ArrayList<>();
        List<Variable> slots = new ArrayList<>();
        boolean empty = tokens.size() == 1
                && tokens.get(0).is("ε")
                && sortOf(tokens.get(0)).isEmpty();
        for (int at = empty ? 1 : 0; at < tokens.size(); ) {
            Token token = tokens.get(at);
            boolean spaced = at > 0 && !token.glued();
            Optional<Sort> sort = sortOf(token);
            int end = sort.isPresent() ? at + 1 : symbolEnd(tokens, at);
            if (sort.isPresent()) {
                pieces.add(new Layout.Slot(sort.get(), spaced));
                slots.add(new Variable(token.key(), sort.get()));
            } else if (!token.key().isBlank()) {
                String symbol = tokens.subList(at, end).stream().map(Token::key).collect(Collectors.joining());
                pieces.add(new Layout.Symbol(symbol, spaced));
            }
            at = end;
        }
        return new Written(new Layout(withAngleBrackets(pieces)), slots);
    }

    /** `λx` is the letter λ and the variable x. */
    private Stream<Token> apart(Token token) {
        String key = token.text();
        boolean glued = token.isWord()
                && key.length() > 1
                && Spellings.isGreek(key.charAt(0))
                && sortOf(token).isEmpty()
                && Vocabulary.sortOfVariable(variables, Tokenizer.key(key.substring(1)))
                        .isPresent();
        return glued
                ? Stream.of(
                        word(key.substring(0, 1), token, token.gap()), word(key.substring(1), token, Token.Gap.NONE))
                : Stream.of(token);
    }

    private static Token word(String text, Token whole, Token.Gap gap) {
        return new Token(Token.Type.WORD, text, Tokenizer.key(text), whole.span(), gap, whole.depth());
    }

    /** In `<E, s>` the two signs are ⟨ and ⟩ as a keyboard has them. */
    private static List<Layout.Piece> withAngleBrackets(List<Layout.Piece> pieces) {
        List<String> symbols = new Layout(pieces).symbols();
        if (!symbols.contains("<") || Collections.frequency(symbols, "<") != Collections.frequency(symbols, ">")) {
            return pieces;
        }
        Map<String, String> brackets = Map.of("<", "⟨", ">", "⟩");
        return pieces.stream()
                .map(piece -> piece instanceof Layout.Symbol symbol
                        ? new Layout.Symbol(brackets.getOrDefault(symbol.text(), symbol.text()), symbol.spaced())
                        : piece)
                .toList();
    }

    private Optional<Sort> sortOf(Token token) {
        return !token.isWord()
                ? Optional.empty()
                : Vocabulary.sortOfVariable(variables, token.key())
                        .or(() -> Optional.ofNullable(sorts.get(token.text())));
    }

    private int symbolEnd(List<Token> tokens, int start) {
        if (standsAlone(tokens.get(start))) {
            return start + 1;
        }
        int end = start + 1;
        while (end < tokens.size() && tokens.get(end).glued() && !standsAlone(tokens.get(end))) {
            String soFar = tokens.subList(start, end).stream().map(Token::key).collect(Collectors.joining());
            // The n of `→n+ γ` names the arrow, though it is a variable too.
            boolean subscript = Arrows.isArrow(soFar)
                    && end + 1 < tokens.size()
                    && !isPunctuation(
                            tokens.get(end + 1).key().replace("⟨", "<").replace("(", "<"));
            if (sortOf(tokens.get(end)).isPresent() && !subscript) {
                break;
            }
            end++;
        }
        return end;
    }

    private static boolean standsAlone(Token token) {
        return token.type() == Token.Type.QUOTED || isPunctuation(token.key());
    }
}
