package org.small.lang.answer.layout.bars;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.small.lang.answer.layout.Lines;
import org.small.lang.answer.written.Drawn;
import org.small.lang.notation.message.Code;

/**
 * Decides which of the things above a row of bars belong to which. A thing goes to the bar that it stands over. In a
 * ragged or stacked picture that is not enough, and the number of premises that the bar's rule takes decides.
 */
final class Seating {

    record Seat(Row.Bar bar, List<Branch> above) {}

    /** So many columns past the end of a bar and its name still count as near it. */
    private static final int SLACK = 8;

    private final Lines lines;
    private final Optional<Cell> lowerBars;
    private final NavigableMap<Integer, Seat> seats = new TreeMap<>();
    private int misfits;

    /** Takes the columns that the bars of later rows reach over. */
    Seating(Lines lines, List<Row.Bar> bars, Optional<Cell> lowerBars) {
        this.lines = lines;
        this.lowerBars = lowerBars;
        bars.forEach(bar -> seats.put(bar.stroke().left(), new Seat(bar, new ArrayList<>())));
    }

    List<Seat> seats() {
        return List.copyOf(seats.values());
    }

    int misfits() {
        return misfits;
    }

    /** Leaves in the list what belongs to a lower bar, or to none. */
    void take(List<Branch> waiting) {
        lines.spend(waiting.size());
        if (seats.isEmpty()) {
            return;
        }
        waiting.forEach(this::offer);
        waiting.clear();
        seats.values().forEach(seat -> waiting.addAll(turnAway(seat)));
    }

    private void offer(Branch branch) {
        List<Seat> near = new ArrayList<>(branch.place().neighbours(seats));
        near.sort(Comparator.comparing(seat -> -closeness(branch, seat)));
        Seat best = near.get(0);
        boolean torn = branch.isPremise()
                && near.size() > 1
                && closeness(branch, best) > 0
                && closeness(branch, best) == closeness(branch, near.get(1));
        if (torn) {
            misfits++;
            Drawn fault = new Drawn.Unread(
                    branch.place().snippet(lines).span(),
                    Code.AMBIGUOUS.variant("bar", column(best), column(near.get(1))));
            Branch unread = new Branch(Branch.Kind.CONDITION, fault, branch.place(), branch.row(), Optional.empty());
            best.above().add(unread);
            near.get(1).above().add(unread);
        } else {
            best.above().add(branch);
        }
    }

    private int column(Seat seat) {
        return seat.bar().stroke().left() + 1;
    }

    /** To stand over the bar itself counts for more than to stand over its name, or near it. */
    private static int closeness(Branch branch, Seat seat) {
        int overlap = branch.place().overlap(seat.bar().stroke());
        return overlap > 0
                ? overlap
                : Math.min(0, branch.place().overlap(seat.bar().extent()));
    }

    /** Those that are nearest get the rule's places. */
    private List<Branch> turnAway(Seat seat) {
        List<Branch> offered = new ArrayList<>(seat.above());
        offered.sort(Comparator.comparing((Branch it) -> -Math.min(1, closeness(it, seat)))
                .thenComparing(it -> -it.row()));
        Optional<Integer> places = seat.bar().premises(lines);
        List<Branch> kept = new ArrayList<>();
        List<Branch> others = new ArrayList<>();
        int premises = 0;
        int highest = Integer.MAX_VALUE;
        for (Branch branch : offered) {
            boolean full = places.isPresent() && premises >= places.get();
            boolean stacked = full && branch.isPremise() && branch.row() < highest && lowerBars.isPresent();
            if (!stacked && belongs(branch, seat, full)) {
                kept.add(branch);
                premises += branch.isPremise() ? 1 : 0;
                highest = branch.isPremise() ? Math.min(highest, branch.row()) : highest;
            } else {
                others.add(branch);
            }
        }
        misfits += Math.abs(places.orElse(premises) - premises);
        kept.sort(Comparator.comparing((Branch it) -> it.place().left()).thenComparing(Branch::row));
        seat.above().clear();
        seat.above().addAll(kept);
        return others;
    }

    private boolean belongs(Branch branch, Seat seat, boolean full) {
        int closeness = closeness(branch, seat);
        boolean near = closeness >= -SLACK;
        if (closeness > 0) {
            return true;
        } else if (lowerBars.filter(it -> it.overlap(branch.place()) > 0).isEmpty()) {
            // A subtree that is left over is a tree of its own.
            return closeness >= -2 || !full || branch.kind() != Branch.Kind.SUBTREE;
        }
        return near
                && (branch.kind() == Branch.Kind.CONDITION
                        || (!full && seat.bar().name().isPresent()));
    }
}
