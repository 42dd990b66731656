package org.small.lang.read;

import java.math.BigInteger;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.small.lang.explain.Reasons;
import org.small.lang.kernel.Kernel;
import org.small.lang.term.BuiltIn;
import org.small.lang.term.Node;
import org.small.lang.term.Num;
import org.small.lang.term.Signature;
import org.small.lang.term.Sort;
import org.small.lang.term.Term;
import org.small.lang.term.Terms;
import org.small.lang.term.Unknown;

/**
 * Looks for values that satisfy all assumptions. The kernel finds plain contradictions itself, but from
 * intricate ones that it misses, anything would follow.
 */
final class Witness {
    private static final int MOST_TRIES = 5_000;
    private static final int SMALL_NUMBERS = 40;

    private final List<Term> atoms;
    private final Set<Term> candidates = new LinkedHashSet<>(List.of(BuiltIn.TRUE, BuiltIn.FALSE, BuiltIn.BOTTOM));
    private int tries;

    private Witness(Kernel kernel, List<Node> intricate) {
        Signature signature = kernel.language().signature();
        this.atoms = intricate.stream()
                .flatMap(formula -> Reasons.atoms(formula).stream())
                .distinct()
                .filter(atom -> signature.overlap(
                                atom instanceof Unknown it
                                        ? it.sort()
                                        : ((Node) atom).form().sort(),
                                Sort.INT)
                        || signature.overlap(
                                atom instanceof Unknown it
                                        ? it.sort()
                                        : ((Node) atom).form().sort(),
                                Sort.BOOL))
                .toList();
        IntStream.range(0, SMALL_NUMBERS).forEach(n -> candidates.add(Num.of(n)));
        kernel.assumptions().forEach(this::addNeighbours);
    }

    static boolean exists(Kernel kernel) {
        List<Node> intricate =
                kernel.assumptions().stream().filter(Reasons::isIntricate).toList();
        return intricate.isEmpty() || new Witness(kernel, intricate).extend(kernel, 0);
    }

    private void addNeighbours(Term term) {
        if (term instanceof Num number) {
            IntStream.rangeClosed(-1, 2)
                    .forEach(step -> candidates.add(new Num(number.value().add(BigInteger.valueOf(step)))));
        }
        Terms.parts(term).forEach(this::addNeighbours);
    }

    private boolean extend(Kernel kernel, int index) {
        if (index == atoms.size()) {
            return true;
        }
        Term atom = atoms.get(index);
        if (new Values(kernel, List.of()).quietly(atom).filter(Term::isConcrete).isPresent()) {
            return extend(kernel, index + 1);
        }
        return candidates.stream()
                .takeWhile(candidate -> ++tries <= MOST_TRIES)
                .anyMatch(candidate -> kernel.assuming(List.of(Node.of(BuiltIn.EQUAL, atom, candidate)))
                        .filter(it -> extend(it, index + 1))
                        .isPresent());
    }
}
