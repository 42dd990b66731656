package org.small.lang.answer.layout.bars;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import org.small.lang.answer.layout.Clues;
import org.small.lang.answer.layout.Lines;
import org.small.lang.answer.layout.bars.Branch.Kind;
import org.small.lang.answer.written.Block;
import org.small.lang.answer.written.Drawn;
import org.small.lang.answer.written.Part;
import org.small.lang.model.text.Span;
import org.small.lang.notation.message.Code;
import org.small.lang.notation.source.Snippet;

/** Puts the rows of a picture together, from the top down: each bar gets its conclusion and what stands above it. */
final class Assembly {

    static final String FORM = "bars";

    private final Lines lines;
    private final boolean namesRules;
    private final List<Branch> waiting = new ArrayList<>();

    /** The names that stand to the left of trees, as in `D1 =`. */
    private final List<Branch> labels = new ArrayList<>();

    private int misfits;

    Assembly(Lines lines, List<Row> rows) {
        this.lines = lines;
        this.namesRules = rows.stream()
                .flatMap(it -> it.bars().stream())
                .anyMatch(it -> it.name().isPresent());
        List<Optional<Cell>> lower = lowerBars(rows);
        List<Seating.Seat> open = List.of();
        for (int index = 0; index < rows.size(); index++) {
            Row row = rows.get(index);
            addLeaves(conclude(open, row, index), index);
            if (index == 0 && rows.size() > 1) {
                findLabelOnTop(rows.get(1));
            }
            Seating seating = new Seating(lines, row.bars(), lower.get(index));
            seating.take(waiting);
            misfits += seating.misfits();
            open = seating.seats();
        }
        open.forEach(seat -> waiting.add(subtree(seat, Optional.empty(), rows.size())));
    }

    /** For each row, the columns that the bars below it reach over. */
    private static List<Optional<Cell>> lowerBars(List<Row> rows) {
        List<Optional<Cell>> lower = new ArrayList<>();
        Optional<Cell> reach = Optional.empty();
        for (int index = rows.size() - 1; index >= 0; index--) {
            lower.add(reach);
            for (Row.Bar bar : rows.get(index).bars()) {
                reach = Optional.of(reach.orElse(bar.stroke()).with(bar.stroke()));
            }
        }
        Collections.reverse(lower);
        return lower;
    }

    /** How many things are not where they should be. */
    int misfits() {
        return misfits;
    }

    /** Gives each bar of the row above its conclusion. What is left of the row comes back. */
    private List<Cell> conclude(List<Seating.Seat> open, Row row, int index) {
        if (claims(row).size() < open.size()) {
            row.partUnder(open.stream().map(Seating.Seat::bar).toList());
        }
        List<Cell> claims = claims(row);
        NavigableMap<Integer, Cell> free = new TreeMap<>();
        (claims.size() < open.size() ? row.cells() : claims).forEach(cell -> free.put(cell.left(), cell));
        Set<Cell> rest = new LinkedHashSet<>(row.cells());
        for (int i = 0; i < open.size(); i++) {
            Cell stroke = open.get(i).bar().stroke();
            // However ragged they are, as many judgments as bars go together in their order.
            Optional<Cell> conclusion = claims.size() == open.size()
                    ? Optional.of(claims.get(i))
                    : stroke.neighbours(free).stream()
                            .max(Comparator.comparing(stroke::overlap))
                            .filter(it -> claims.size() > open.size() || it.overlap(stroke) > 0);
            conclusion.ifPresent(cell -> {
                free.remove(cell.left());
                rest.remove(cell);
            });
            misfits += conclusion.filter(it -> it.overlap(stroke) > 0).isPresent() ? 0 : 1;
            waiting.add(subtree(open.get(i), conclusion, index));
        }
        return List.copyOf(rest);
    }

    private List<Cell> claims(Row row) {
        return row.cells().stream()
                .filter(it -> Clues.isClaim(lines, it.from(), it.to()))
                .toList();
    }

    private Branch subtree(Seating.Seat seat, Optional<Cell> conclusion, int row) {
        Row.Bar bar = seat.bar();
        Span stroke = bar.stroke().snippet(lines).span();
        if (conclusion.isEmpty()) {
            Drawn fault = new Drawn.Unread(stroke, Code.SYNTAX.variant("no-conclusion"));
            return new Branch(Kind.SUBTREE, fault, bar.stroke(), row, Optional.empty());
        }
        Cell cell = conclusion.get();
        Optional<Matcher> label = Branch.label(lines, cell).filter(it -> it.end() < cell.to());
        Part.Text text = Part.Text.of(lines.snippet(label.map(Matcher::end).orElse(cell.from()), cell.to())
                .orElseThrow());
        Drawn drawn = reference(seat)
                .<Drawn>map(name -> new Drawn.Elsewhere(name, Optional.of(text)))
                .orElseGet(() -> new Drawn.Bar(
                        text,
                        bar.name(),
                        seat.above().stream().map(Branch::drawn).toList(),
                        stroke));
        return new Branch(Kind.SUBTREE, drawn, cell, row, label.map(it -> Marks.name(lines, it)));
    }

    /** Among bars that have names, one with only `D1` above it stands for that subtree, and is no step. */
    private Optional<Snippet> reference(Seating.Seat seat) {
        return namesRules && seat.bar().name().isEmpty() && seat.above().size() == 1
                ? seat.above().get(0).name()
                : Optional.empty();
    }

    private void addLeaves(List<Cell> cells, int row) {
        NavigableMap<Integer, Branch> leaves = new TreeMap<>();
        for (Cell cell : cells) {
            Branch leaf = Branch.of(lines, cell, row);
            if (Branch.label(lines, cell).filter(it -> it.end() == cell.to()).isPresent()) {
                labels.add(leaf);
            } else {
                leaves.put(cell.left(), leaf);
            }
        }
        waiting.removeIf(mark -> mark.isMark() && joins(mark, leaves));
        // `3 → 3   (exp_n)` is an axiom that goes without its bar.
        for (Branch mark : List.copyOf(leaves.values())) {
            Map.Entry<Integer, Branch> before = leaves.lowerEntry(mark.place().left());
            if (before != null
                    && mark.name()
                            .filter(it -> lines.symbols().isRule(it.text()))
                            .isPresent()) {
                before.getValue().with(mark).ifPresent(named -> {
                    leaves.put(before.getKey(), named);
                    leaves.remove(mark.place().left());
                });
            }
        }
        waiting.addAll(leaves.values());
    }

    /** Gives a name or dots to what stands right below. */
    private static boolean joins(Branch mark, NavigableMap<Integer, Branch> leaves) {
        Optional<Branch> joined = mark.place().neighbours(leaves).stream()
                .filter(it -> it.place().overlap(mark.place()) >= -1)
                .max(Comparator.comparing(it -> it.place().overlap(mark.place())))
                .flatMap(it -> it.with(mark));
        joined.ifPresent(it -> leaves.put(it.place().left(), it));
        return joined.isPresent();
    }

    /** A name alone over an axiom cannot be its premise. */
    private void findLabelOnTop(Row next) {
        boolean overAxioms = !next.bars().isEmpty()
                && next.bars().stream().allMatch(it -> it.premises(lines).equals(Optional.of(0)));
        if (overAxioms
                && waiting.size() == 1
                && waiting.get(0).kind() == Kind.NAME
                && next.cells().stream()
                        .noneMatch(it -> it.overlap(waiting.get(0).place()) >= 0)) {
            labels.add(waiting.remove(0));
        }
    }

    /** One for each tree. Takes the name on the line above the picture, and all its text. */
    List<Block> derivations(Optional<Snippet> heading, Span whole) {
        NavigableMap<Integer, Root> roots = new TreeMap<>();
        List<Branch> beside = new ArrayList<>(labels);
        for (Branch branch : waiting) {
            if (branch.kind() != Kind.SUBTREE
                    || roots.putIfAbsent(branch.place().left(), new Root(branch)) != null) {
                beside.add(branch);
            }
        }
        heading.ifPresent(name -> roots.firstEntry().getValue().label = Optional.of(name));
        for (Branch branch : beside) {
            int left = branch.place().left();
            Map.Entry<Integer, Root> nearest =
                    labels.contains(branch) ? roots.ceilingEntry(left) : roots.floorEntry(left);
            (nearest == null ? roots.firstEntry() : nearest).getValue().add(branch);
        }
        return roots.values().stream()
                .<Block>map(root -> root.derivation(whole))
                .toList();
    }

    /** A tree, with what is written beside its conclusion. */
    private static final class Root {
        private final Drawn drawn;
        private final List<Drawn> beside = new ArrayList<>();
        private Optional<Snippet> label;

        Root(Branch tree) {
            this.drawn = tree.drawn();
            this.label = tree.label();
        }

        void add(Branch branch) {
            if (label.isEmpty() && branch.name().isPresent()) {
                label = branch.name();
            } else {
                beside.add(branch.drawn());
            }
        }

        Block.Derivation derivation(Span whole) {
            if (drawn instanceof Drawn.Bar bar) {
                List<Drawn> above =
                        Stream.concat(bar.above().stream(), beside.stream()).toList();
                return new Drawn.Bar(bar.conclusion(), bar.rule(), above, bar.bar()).derivation(FORM, label, whole);
            } else if (drawn instanceof Drawn.Elsewhere elsewhere) {
                beside.add(new Drawn.Elsewhere(elsewhere.name(), Optional.empty()));
                return new Drawn.Bar(
                                elsewhere.conclusion().orElseThrow(),
                                Optional.empty(),
                                beside,
                                elsewhere.name().span())
                        .derivation(FORM, label, whole);
            }
            return drawn.derivation(FORM, label, whole);
        }
    }
}
