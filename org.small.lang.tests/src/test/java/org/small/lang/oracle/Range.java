package org.small.lang.oracle;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.small.lang.oracle.Term.Frame;
import org.small.lang.oracle.Term.Num;

/** The finitely many values that the oracle tries for an arbitrary value of each sort. */
final class Range {
    /** For counterexamples. It goes one past the numbers that exercises mention. */
    static final Range NARROW = new Range(4);
    /** For saying that something has no example, which the narrow range would say too soon. */
    static final Range WIDE = new Range(30);

    private final Map<Sort, List<Term>> members = new EnumMap<>(Sort.class);

    private Range(int largest) {
        members.put(Sort.NAT, numbers(0, largest));
        members.put(Sort.INT, numbers(-largest, largest));
        members.put(Sort.BOOL, List.of(Values.TT, Values.FF));
        members.put(Sort.VAL, Lists.join(members.get(Sort.BOOL), members.get(Sort.NAT)));
        members.put(Sort.IDE, List.of(Values.X, Values.Y, Values.W));
        List<Term> frames = new ArrayList<>();
        List<Term> states = new ArrayList<>(List.of(Values.EMPTY_STACK));
        for (Frame ofX : bindingOrNot(Values.EMPTY_FRAME, Values.X)) {
            for (Frame ofBoth : bindingOrNot(ofX, Values.Y)) {
                frames.add(ofBoth);
                states.add(Values.PUSH.of(ofBoth, Values.EMPTY_STACK));
            }
            // The top frame hides another x, or lets it show.
            Frame below = Values.EMPTY_FRAME.with(Values.X, new Num(1)).with(Values.W, new Num(0));
            for (Frame bottom : List.of(below, below.with(Values.Y, new Num(2)), below.with(Values.Y, Values.TT))) {
                states.add(Values.PUSH.of(ofX, Values.PUSH.of(bottom, Values.EMPTY_STACK)));
            }
        }
        members.put(Sort.FRAME, frames);
        members.put(Sort.STATE, states);
    }

    List<Term> of(Sort sort, Language language) {
        return sort.isPhrase() ? language.phrases().stream().filter(sort::has).toList() : members.get(sort);
    }

    private List<Frame> bindingOrNot(Frame frame, Term identifier) {
        List<Frame> frames = new ArrayList<>(List.of(frame));
        members.get(Sort.VAL).forEach(value -> frames.add(frame.with(identifier, value)));
        return frames;
    }

    private static List<Term> numbers(int from, int to) {
        return IntStream.rangeClosed(from, to).<Term>mapToObj(Num::new).toList();
    }
}
