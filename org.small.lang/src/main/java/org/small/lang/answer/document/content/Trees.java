package org.small.lang.answer.document.content;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Makes trees of the fractions in a formula: it parts the premises, and finds the name beside each bar. */
final class Trees {
    /** A tab, a line break, a quad, or several spaces. */
    private static final Pattern GAP = Pattern.compile("[,\\h]?\\h?[\\t\\n\u2001\u2003][\\h\\n]*+|,?\\h{2,}+");

    private static final Pattern SPACE = Pattern.compile("[\\h\\n]+");
    private static final String BRACKETED = "\\(\\h*+\\p{L}[^()\\h\\n]*+\\h*+\\)|\\[\\h*+\\p{L}[^\\[\\]\\h\\n]*+\\h*+]";
    private static final String BARE = "\\p{L}[\\p{L}\\d-]*+(?:_[^\\h\\n]++)?";
    private static final Pattern BARE_NAME = Pattern.compile(BARE);
    /** What goes on with a colon or an operator is the start of a premise. */
    private static final Pattern NAME_AFTER =
            Pattern.compile("\\h*+(" + BRACKETED + ")(?:,|\\.\\h*+$|$|(?=\\h{2}|[\\t\\n"
                    + "\u2001\u2003]|\\h?[\\p{L}\\d⟨]))|\\h?(" + BARE + ")(?=\\h{2}|[\\t\\n\u2001\u2003]|\\h?$)");

    private static final Pattern NAME_BEFORE = Pattern.compile("(?:^|(?<=\\h))(" + BRACKETED + ")\\h?$");

    private Trees() {}

    /** The trees of a row, and as leaves the texts between them. */
    static List<Tree> in(List<Piece> row) {
        List<Piece.Fraction> bars = new ArrayList<>();
        List<String> texts = new ArrayList<>();
        int start = 0;
        for (int i = 0; i < row.size(); i++) {
            if (Formulas.isBar(row.get(i))) {
                bars.add((Piece.Fraction) row.get(i));
                texts.add(Formulas.text(row.subList(start, i)));
                start = i + 1;
            }
        }
        texts.add(Formulas.text(row.subList(start, row.size())));

        boolean namesLead = NAME_BEFORE.matcher(texts.get(0)).find()
                && !NAME_AFTER.matcher(texts.get(bars.size())).lookingAt();
        List<Tree> trees = new ArrayList<>();
        for (int i = 0; i < bars.size(); i++) {
            String label = bars.get(i).label();
            if (label.isEmpty()) {
                label = namesLead ? takeNameBefore(texts, i) : takeNameAfter(texts, i + 1);
            }
            trees.addAll(leaves(texts.get(i)));
            trees.add(tree(bars.get(i), label));
        }
        trees.addAll(leaves(texts.get(bars.size())));
        return trees;
    }

    private static String takeNameAfter(List<String> texts, int index) {
        Matcher name = NAME_AFTER.matcher(texts.get(index));
        if (!name.lookingAt()) {
            return "";
        }
        texts.set(index, texts.get(index).substring(name.end()));
        return name.group(name.group(1) == null ? 2 : 1);
    }

    private static String takeNameBefore(List<String> texts, int index) {
        Matcher name = NAME_BEFORE.matcher(texts.get(index));
        if (!name.find()) {
            return "";
        }
        texts.set(index, texts.get(index).substring(0, name.start()));
        return name.group(1);
    }

    private static List<Tree> leaves(String text) {
        return GAP.splitAsStream(text)
                .map(Trees::oneLine)
                .filter(it -> !it.isEmpty() && !it.equals(",") && !it.equals("."))
                .map(Tree::leaf)
                .toList();
    }

    private static Tree tree(Piece.Fraction bar, String label) {
        String name = BARE_NAME.matcher(label).matches() ? "(" + label + ")" : oneLine(label);
        List<Tree> premises = in(bar.above());
        if (bar.below().stream().noneMatch(Formulas::isBar)) {
            return new Tree(premises, true, name, oneLine(Formulas.text(bar.below())));
        }
        /* A tree may be built downwards, with the next step as the denominator. */
        List<Tree> below = in(bar.below());
        Tree next = below.get(0);
        if (below.size() == 1
                && next.premises().size() == 1
                && !next.premises().get(0).hasBar()) {
            Tree first = new Tree(premises, true, name, next.premises().get(0).conclusion());
            return new Tree(List.of(first), true, next.label(), next.conclusion());
        }
        return new Tree(premises, true, name, oneLine(Formulas.text(bar.below())));
    }

    private static String oneLine(String text) {
        return SPACE.matcher(Typography.mended(text)).replaceAll(" ").strip();
    }
}
