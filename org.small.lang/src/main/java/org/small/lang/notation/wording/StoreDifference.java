package org.small.lang.notation.wording;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.small.lang.logic.kernel.Kernel;
import org.small.lang.model.term.BuiltIn;
import org.small.lang.model.term.Hole;
import org.small.lang.model.term.Kinds;
import org.small.lang.model.term.Node;
import org.small.lang.model.term.Operation;
import org.small.lang.model.term.Table;
import org.small.lang.model.term.Term;
import org.small.lang.model.term.Unknown;
import org.small.lang.notation.message.Message;

/** Describes two states by the bindings in which they differ. */
public final class StoreDifference {
    private static final int MOST_LISTED = 4;

    /** One key of one frame, counted from the top. A missing value is ⊥. */
    public record Binding(int frame, Term key, Term written, Term expected) {}

    /** A frame's own bindings, and the arbitrary frame or stack that they update, if any. */
    private record Layer(Map<Term, Term> bindings, Term base) {}

    private final List<Layer> written;
    private final List<Layer> expected;
    private final Kernel kernel;

    private StoreDifference(List<Layer> written, List<Layer> expected, Kernel kernel) {
        this.written = written;
        this.expected = expected;
        this.kernel = kernel;
    }

    /** Nothing, unless both terms are maps or stacks. */
    public static Optional<StoreDifference> between(Term written, Term expected, Kernel kernel) {
        return isStore(written, kernel) && isStore(expected, kernel)
                ? Optional.of(new StoreDifference(layers(written), layers(expected), kernel))
                : Optional.empty();
    }

    public static boolean isStore(Term term, Kernel kernel) {
        return term instanceof Table
                || Kinds.of(term) == Kinds.STACK
                || term.is(Operation.UPDATE)
                || (term instanceof Unknown unknown
                        && kernel.language()
                                .signature()
                                .bindings(unknown.sort())
                                .isPresent());
    }

    private static List<Layer> layers(Term store) {
        List<Layer> layers = new ArrayList<>();
        Term rest = store;
        for (; BuiltIn.isPush(rest); rest = ((Node) rest).argument(1)) {
            layers.add(layer(((Node) rest).argument(0)));
        }
        if (!rest.equals(BuiltIn.EMPTY_STACK)) {
            layers.add(layer(rest));
        }
        return layers;
    }

    private static Layer layer(Term frame) {
        if (frame instanceof Table table) {
            return new Layer(new LinkedHashMap<>(table.entries()), Table.EMPTY);
        } else if (!frame.is(Operation.UPDATE)) {
            return new Layer(new LinkedHashMap<>(), frame);
        }
        Layer below = layer(((Node) frame).argument(0));
        below.bindings().put(((Node) frame).argument(2), ((Node) frame).argument(1));
        return below;
    }

    /** How many more frames were written than expected. */
    public int surplusFrames() {
        return written.size() - expected.size();
    }

    /** Empty if the two cannot be laid side by side. */
    public List<Binding> bindings() {
        List<Binding> differing = new ArrayList<>();
        for (int i = 0; surplusFrames() == 0 && i < written.size(); i++) {
            Layer left = written.get(i);
            Layer right = expected.get(i);
            if (!left.base().equals(right.base())) {
                return List.of();
            }
            Set<Term> keys = new LinkedHashSet<>(right.bindings().keySet());
            keys.addAll(left.bindings().keySet());
            for (Term key : keys) {
                Binding binding = new Binding(i, key, valueIn(left, key), valueIn(right, key));
                if (!kernel.evaluator().mayEqual(binding.written(), binding.expected())) {
                    differing.add(binding);
                }
            }
        }
        return differing;
    }

    private Term valueIn(Layer layer, Term key) {
        if (layer.bindings().containsKey(key) || !(layer.base() instanceof Unknown base)) {
            return layer.bindings().getOrDefault(key, BuiltIn.BOTTOM);
        }
        return kernel.language()
                .vocabulary()
                .lookup(base.sort())
                .map(lookup -> kernel.evaluator().value(Node.of(lookup, base, key)))
                .orElse(Hole.HOLE);
    }

    /** The key whose new value went into another frame than the one that should have it. */
    public Optional<Binding> wrongFrame() {
        List<Binding> all = bindings();
        boolean moved = all.size() == 2 && all.get(0).key().equals(all.get(1).key());
        return all.stream()
                .filter(binding -> moved
                        && !binding.expected().equals(BuiltIn.BOTTOM)
                        && all.stream().anyMatch(other -> other.written().equals(binding.expected())))
                .findFirst();
    }

    /** The differences as a clause, if they can be listed. */
    public Optional<Object> describe(Wording wording) {
        if (Stream.concat(written.stream(), expected.stream()).map(Layer::base).anyMatch(BuiltIn::isPush)) {
            return Optional.empty();
        }
        if (surplusFrames() != 0) {
            return Optional.of(Message.of(surplusFrames() > 0 ? "differs.more-frames" : "differs.fewer-frames"));
        }
        List<Message> clauses = bindings().stream()
                .limit(MOST_LISTED)
                .map(binding -> describe(binding, wording))
                .toList();
        return clauses.isEmpty() ? Optional.empty() : Optional.of(Message.clauses(clauses));
    }

    private Message describe(Binding binding, Wording wording) {
        Object key = written.size() > 1
                ? Message.of("differs.in-frame", wording.term(binding.key()), binding.frame() + 1)
                : wording.term(binding.key());
        if (binding.expected().equals(BuiltIn.BOTTOM)) {
            return Message.of("differs.surplus", key);
        }
        return binding.written().equals(BuiltIn.BOTTOM)
                ? Message.of("differs.absent", key, wording.term(binding.expected()))
                : Message.of("differs.value", key, wording.term(binding.written()), wording.term(binding.expected()));
    }
}
