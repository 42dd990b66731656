package org.small.lang.notation.syntax;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.small.lang.model.term.Operation;
import org.small.lang.model.term.Sort;

/**
 * Cuts a stretch of text into judgments and formulas. Commas and line breaks separate items, but also stand
 * inside them, so only the grammar can tell: each item is as long as it can be while the rest still parses.
 */
public final class ItemSplitter {
    public sealed interface Item {}

    public record Parsed(Tree tree) implements Item {}

    public record Unparsed(SyntaxError error) implements Item {}

    /** The items from some token on. A null tree stands for text that does not parse. */
    private record Split(int start, Tree tree, Split rest, int errors) {}

    private static final Split END = new Split(0, null, null, 0);

    private final TermParser parser;
    private final List<Token> tokens;

    private final Map<Integer, Split> best = new HashMap<>();

    private ItemSplitter(TermParser parser) {
        this.parser = parser;
        this.tokens = parser.tokens();
    }

    /** Splits at commas, semicolons, line breaks, and gaps of two or more spaces. */
    public static List<Item> split(TermParser parser) {
        Split first = new ItemSplitter(parser).from(0);
        if (first.errors() > 0) {
            Split borrowed = new ItemSplitter(parser.withLoans()).from(0);
            first = borrowed.errors() < first.errors() ? borrowed : first;
        }
        List<Item> items = new ArrayList<>();
        boolean afterError = false;
        for (Split split = first; split.rest() != null; split = split.rest()) {
            if (split.tree() != null) {
                items.add(new Parsed(split.tree()));
            } else if (!afterError) {
                items.add(new Unparsed(parser.explain(Sort.ITEM, split.start())));
            }
            afterError = split.tree() == null;
        }
        return items;
    }

    private Split from(int position) {
        int start = position;
        while (start < tokens.size() && isPunctuation(start)) {
            start++;
        }
        if (start == tokens.size()) {
            return END;
        }
        Split known = best.get(start);
        if (known == null) {
            known = choose(start);
            best.put(start, known);
        }
        return known;
    }

    private Split choose(int start) {
        Split chosen = null;
        List<Tree> trees = parser.prefixes(Sort.ITEM, start);
        trees.sort(Comparator.comparing(this::joinsWordsAcrossGap));
        for (Tree tree : trees) {
            if (tree.to() > start && separates(tree.to()) && (chosen == null || chosen.errors() > 0)) {
                Split rest = from(tree.to());
                chosen = chosen == null || rest.errors() < chosen.errors()
                        ? new Split(start, tree, rest, rest.errors())
                        : chosen;
            }
        }
        if (chosen != null) {
            return chosen;
        }
        int next = start + 1;
        while (!separates(next)
                || (next < tokens.size()
                        && tokens.get(next).depth() > tokens.get(start).depth())) {
            next++;
        }
        Split rest = from(next);
        return new Split(start, null, rest, rest.errors() + 1);
    }

    /** With a wide gap before β, `α = δ γ  β = ε` is two equations, though γ β could be one word. */
    private boolean joinsWordsAcrossGap(Tree item) {
        return item.children().size() > 2
                && item.children().stream()
                        .anyMatch(side -> side.term().is(Operation.CONCATENATE)
                                && side.tokens().stream()
                                        .skip(1)
                                        .anyMatch(token -> token.gap().compareTo(Token.Gap.WIDE) >= 0));
    }

    private boolean separates(int position) {
        return position == tokens.size()
                || isPunctuation(position)
                || tokens.get(position).gap().compareTo(Token.Gap.WIDE) >= 0;
    }

    private boolean isPunctuation(int position) {
        return tokens.get(position).is(",") || tokens.get(position).is(";") || isEnd(tokens, position);
    }

    /** A full stop may end the text or a line, as it ends a sentence. */
    static boolean isEnd(List<Token> tokens, int position) {
        return position == tokens.size()
                || (tokens.get(position).is(".")
                        && (position == tokens.size() - 1
                                || tokens.get(position + 1).gap() == Token.Gap.LINE));
    }
}
