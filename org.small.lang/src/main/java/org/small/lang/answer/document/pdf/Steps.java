package org.small.lang.answer.document.pdf;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.small.lang.answer.document.content.Formulas;
import org.small.lang.answer.document.content.Piece;

/**
 * Builds the trees of a page from their leaves down. Each bar takes the text under it, the name beside it, and the
 * texts and trees that stand on it. What no bar takes stays on the page, so nothing is lost. Constants are in ems.
 */
final class Steps {
    private static final double CONCLUSION_DROP = 1.6;
    private static final double PREMISE_RISE = 1.0;
    private static final double ROW_PITCH = 1.5;
    private static final double LABEL_GAP = 0.95;
    private static final double SLACK = 0.5;
    private static final Comparator<Box> IN_ORDER = Comparator.comparingInt(Box::order);
    private static final Pattern NAME = Pattern.compile("\\(\\S+\\)|\\[\\S+]|\\p{L}[^\\s:]*");

    private final List<Box> free;
    private final List<Step> steps = new ArrayList<>();

    private static final class Step {
        private final Stroke bar;
        private final List<Box> conclusion;
        private final List<Box> labels = new ArrayList<>();

        Step(Stroke bar, List<Box> conclusion) {
            this.bar = bar;
            this.conclusion = conclusion;
        }

        double em() {
            return conclusion.get(0).size();
        }
    }

    private Steps(List<Box> runs) {
        free = new ArrayList<>(runs);
    }

    /** The trees, and the runs that are in none, in the order of reading. */
    static List<Box> built(List<Box> runs, List<Stroke> bars) {
        Steps page = new Steps(runs);
        page.joinReferences();
        bars.stream().sorted(Comparator.comparingDouble(Stroke::y)).forEach(page::takeConclusion);
        List.copyOf(page.free).forEach(page::giveAsLabel);
        page.steps.forEach(page::build);
        return page.free.stream().sorted(IN_ORDER).toList();
    }

    /** A name, three dots and a judgment, one under the other, cite a tree that is drawn elsewhere. */
    private void joinReferences() {
        for (int i = 1; i + 1 < free.size(); i++) {
            Box name = free.get(i - 1);
            Box dots = free.get(i);
            Box claim = free.get(i + 1);
            if (dots.first().text().equals("⋮")
                    && dots.text().equals("⋮")
                    && name.y() < dots.y()
                    && dots.y() < claim.y()
                    && NAME.matcher(name.text()).matches()) {
                List<Piece> pieces = new ArrayList<>(List.of(new Piece.Text(name.text() + ": ")));
                pieces.addAll(claim.pieces());
                free.subList(i - 1, i + 2).clear();
                free.add(
                        i - 1,
                        new Box(
                                pieces,
                                claim.left(),
                                claim.right(),
                                claim.y(),
                                claim.y(),
                                name.y(),
                                claim.first(),
                                name.order()));
            }
        }
    }

    /** A line that only parts two paragraphs has no text centred under it. */
    private void takeConclusion(Stroke bar) {
        List<Box> under = free.stream()
                .filter(it -> it.y() > bar.y() && it.y() - bar.y() < CONCLUSION_DROP * it.size())
                .filter(it -> it.right() > bar.left() && it.left() < bar.right())
                .sorted(Comparator.comparingDouble(Box::y))
                .toList();
        List<Box> row = under.stream()
                .filter(it -> it.isBeside(under.get(0)))
                .sorted(IN_ORDER)
                .toList();
        if (row.isEmpty() || !row.stream().allMatch(it -> isWithin(it, bar))) {
            return;
        }
        double margins =
                bar.width() - (row.get(row.size() - 1).right() - row.get(0).left());
        boolean alignedOnArrow =
                row.stream().anyMatch(it -> Formulas.hasRelation(it.text())) && margins < bar.width() / 2;
        if (isCentred(row, bar) || alignedOnArrow) {
            free.removeAll(row);
            steps.add(new Step(bar, row));
        }
    }

    private static boolean isWithin(Box box, Stroke bar) {
        return box.left() > bar.left() - SLACK * box.size() && box.right() < bar.right() + SLACK * box.size();
    }

    private static boolean isCentred(List<Box> row, Stroke bar) {
        double left = row.stream().mapToDouble(Box::left).min().orElseThrow();
        double right = row.stream().mapToDouble(Box::right).max().orElseThrow();
        return Math.abs((left + right) / 2 - bar.middle()) < row.get(0).size();
    }

    /** A text at the height of a bar, and close to one of its ends, belongs to the nearest such bar. */
    private void giveAsLabel(Box run) {
        Function<Step, Double> gap = it -> Math.max(run.left() - it.bar.right(), it.bar.left() - run.right());
        steps.stream()
                .filter(it -> run.y() - it.bar.y() > -0.2 * run.size() && run.y() - it.bar.y() < 0.6 * run.size())
                .filter(it -> gap.apply(it) > -SLACK * run.size())
                .filter(it -> gap.apply(it) < LABEL_GAP * Math.max(run.size(), it.em()))
                .filter(it -> !isQuotient(it)
                        && !run.text().endsWith(":")
                        && !run.text().matches("[.,]"))
                .min(Comparator.comparing(gap))
                .ifPresent(step -> {
                    step.labels.add(run);
                    free.remove(run);
                });
    }

    private static boolean isQuotient(Step step) {
        return step.conclusion.size() == 1
                && Formulas.isOperand(step.conclusion.get(0).text());
    }

    private void build(Step step) {
        List<Box> premises = premises(step);
        double top = premises.stream().mapToDouble(Box::top).min().orElse(step.bar.y());
        takeNameAbove(step, top);
        /* Of two labels, the name comes first, and the other is a condition. */
        List<String> labels = step.labels.stream()
                .map(Box::text)
                .sorted(Comparator.comparing(it -> !NAME.matcher(it).matches()))
                .toList();
        List<Piece> above = joined(premises, Piece.GAP);
        labels.stream().skip(1).forEach(condition -> above.add(new Piece.Text(condition + "\t")));
        Piece tree = new Piece.Fraction(
                above, joined(step.conclusion, new Piece.Text(" ")), labels.isEmpty() ? "" : labels.get(0));
        Box foot = step.conclusion.get(0);
        free.add(new Box(
                List.of(tree),
                foot.left(),
                step.conclusion.get(step.conclusion.size() - 1).right(),
                foot.y(),
                step.bar.y(),
                step.labels.stream().mapToDouble(Box::y).reduce(top, Math::min),
                foot.first(),
                foot.order()));
    }

    /** The row that stands on the bar, and any further rows that are centred close above that. */
    private List<Box> premises(Step step) {
        List<Box> premises = new ArrayList<>();
        double floor = step.bar.y();
        for (double rise = PREMISE_RISE; ; rise = ROW_PITCH) {
            List<Box> row = rowAbove(step, floor, rise);
            boolean standsOnBar = premises.isEmpty() && row.stream().anyMatch(Box::isTree);
            boolean isText = row.stream()
                    .anyMatch(it -> !isWithin(it, step.bar) || it.text().endsWith(":"));
            boolean isName = row.size() == 1 && isNameAbove(row.get(0), step);
            if (row.isEmpty() || isName || !(standsOnBar || (!isText && isCentred(row, step.bar)))) {
                return premises;
            }
            free.removeAll(row);
            premises.addAll(0, row);
            floor = row.stream().mapToDouble(Box::top).min().orElseThrow();
        }
    }

    private List<Box> rowAbove(Step step, double floor, double rise) {
        List<Box> above = free.stream()
                .filter(it -> it.y() < floor && step.bar.spans(it.middle()))
                .toList();
        List<Box> lowest = above.stream()
                .filter(it -> floor - it.y() < rise * Math.max(it.size(), step.em()))
                .max(Comparator.comparingDouble(Box::y))
                .stream()
                .toList();
        List<Box> near = above.stream()
                .filter(it -> lowest.stream().anyMatch(it::isBeside))
                .toList();
        return above.stream()
                .filter(it -> near.stream().anyMatch(it::isBeside))
                .sorted(Comparator.comparingDouble(Box::left))
                .toList();
    }

    /** mathpartir sets a name over the premises, in line with the bar's left end. */
    private static boolean isNameAbove(Box box, Step step) {
        return !box.isTree()
                && !isQuotient(step)
                && Math.abs(box.left() - step.bar.left()) < SLACK * step.em()
                && NAME.matcher(box.text()).matches()
                && step.labels.isEmpty()
                && !isClaim(box.text());
    }

    /** Mathematics may be set with no spaces, but a name such as `com_=` has a sign only in its subscript. */
    private static boolean isClaim(String word) {
        return Formulas.hasRelation(word.replaceFirst("_\\S\\)?$", ""));
    }

    private void takeNameAbove(Step step, double top) {
        free.stream()
                .filter(it -> it.y() < top && top - it.y() < 2 * step.em() && isNameAbove(it, step))
                .max(Comparator.comparingDouble(Box::y))
                .ifPresent(name -> {
                    step.labels.add(name);
                    free.remove(name);
                });
    }

    private static List<Piece> joined(List<Box> boxes, Piece after) {
        List<Piece> pieces = new ArrayList<>();
        for (Box box : boxes) {
            pieces.addAll(box.pieces());
            pieces.add(after);
        }
        return pieces;
    }
}
