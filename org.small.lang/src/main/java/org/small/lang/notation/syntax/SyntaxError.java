package org.small.lang.notation.syntax;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.small.lang.model.term.Sort;
import org.small.lang.model.term.Term;
import org.small.lang.model.text.Span;

/**
 * Where a text stops making sense, and what could have come there.
 *
 * @param position the index of the offending token; the number of tokens if the text ends too soon
 * @param meanings the two meanings of a borrowed spelling, if that is what is wrong
 */
public record SyntaxError(List<Token> tokens, int position, Set<String> symbols, Set<Sort> sorts, List<Term> meanings) {

    public Optional<Token> found() {
        return position < tokens.size() ? Optional.of(tokens.get(position)) : Optional.empty();
    }

    public Span span() {
        int last = tokens.size() - 1;
        boolean endsInArrow = last > 0
                && tokens.get(last).glued()
                && Arrows.isArrow(tokens.get(last - 1).text());
        return found().map(Token::span)
                .orElseGet(() -> Token.span(tokens.subList(endsInArrow ? last - 1 : last, last + 1)));
    }
}
