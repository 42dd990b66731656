package org.small.lang.notation.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.small.lang.model.limit.Work;

/** The trees that start at one token, handed out shortest first, with the readings of one text packed. */
final class Chart {
    private final TreeMap<Integer, List<Tree>> byEnd = new TreeMap<>();
    private final Work work;

    Chart(Work work) {
        this.work = work;
    }

    void add(Tree tree) {
        List<Tree> rivals = byEnd.computeIfAbsent(tree.to(), end -> new ArrayList<>(2));
        for (int i = 0; i < rivals.size(); i++) {
            Tree rival = rivals.get(i);
            if (!rival.isLeaf()
                    && !tree.isLeaf()
                    && rival.fits().equals(tree.fits())
                    && rival.rightEdge() == tree.rightEdge()) {
                if (tree.cost() < rival.cost()) {
                    rivals.set(i, tree);
                } else if (tree.cost() == rival.cost()) {
                    rival.addReading(tree, work);
                }
                return;
            }
        }
        rivals.add(tree);
    }

    /** Growing a tree makes it longer, so each has all its readings by the time that it is passed on. */
    void drain(Consumer<Tree> grow) {
        while (!byEnd.isEmpty()) {
            List<Tree> shortest = byEnd.firstEntry().getValue();
            for (int i = 0; i < shortest.size(); i++) {
                grow.accept(shortest.get(i));
            }
            byEnd.pollFirstEntry();
        }
    }
}
