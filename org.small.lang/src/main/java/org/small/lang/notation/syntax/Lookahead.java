package org.small.lang.notation.syntax;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.small.lang.model.term.Signature;
import org.small.lang.model.term.Sort;

/** What may start each sort and what may follow it. With these the parser skips dead ends, and so stays linear. */
final class Lookahead {
    /** Stands in a follow set for any token at all. Terminals are shifted up by one to make room. */
    private static final int ANYTHING = 0;

    private final List<BitSet> corners = new ArrayList<>();
    private final List<BitSet> follows = new ArrayList<>();

    Lookahead(Signature signature, List<Production> productions, List<Integer> separators) {
        for (Sort sort : signature.sorts()) {
            corners.add(cornersOf(sort, productions));
            follows.add(new BitSet());
        }
        separators.forEach(separator -> follows.get(Sort.ITEM.index()).set(separator + 1));
        int before;
        do {
            before = size();
            productions.forEach(this::addFollowers);
        } while (size() > before);
    }

    private static BitSet cornersOf(Sort goal, List<Production> productions) {
        BitSet found = new BitSet();
        found.set(goal.index());
        int before;
        do {
            before = found.cardinality();
            for (Production production : productions) {
                if (production.fits().intersects(found)
                        && !production.elements().isEmpty()
                        && production.elements().get(0) instanceof Production.Operand first) {
                    found.set(first.sort().index());
                }
            }
        } while (found.cardinality() > before);
        return found;
    }

    private int size() {
        return follows.stream().mapToInt(BitSet::cardinality).sum();
    }

    private void addFollowers(Production production) {
        List<Production.Element> elements = production.elements();
        for (int i = 0; i < elements.size(); i++) {
            if (elements.get(i) instanceof Production.Operand operand && !operand.onlyNames()) {
                BitSet follow = follows.get(operand.sort().index());
                if (production.repeat().isPresent() && production.repeat().get().last() == i) {
                    follow.set(production.repeat().get().separator() + 1);
                }
                if (i + 1 == elements.size()) {
                    production.fits().stream().forEach(outer -> follow.or(follows.get(outer)));
                } else {
                    follow.set(elements.get(i + 1) instanceof Production.Literal next ? next.terminal() + 1 : ANYTHING);
                }
            }
        }
    }

    /** The sorts of the slots that a term of this sort may start with. */
    BitSet corners(Sort goal) {
        return corners.get(goal.index());
    }

    boolean mayFollow(Sort sort, List<Terminals.Match> next) {
        BitSet follow = follows.get(sort.index());
        for (Terminals.Match match : next) {
            if (follow.get(match.terminal() + 1)) {
                return true;
            }
        }
        return follow.get(ANYTHING);
    }
}
