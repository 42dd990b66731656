package org.small.lang.answer.read;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.small.lang.logic.reason.Examples;
import org.small.lang.logic.reason.Splitter;
import org.small.lang.logic.reason.Thesis;
import org.small.lang.logic.reason.Values;
import org.small.lang.model.language.Language;
import org.small.lang.model.term.Sort;
import org.small.lang.notation.message.Code;
import org.small.lang.notation.message.Message;
import org.small.lang.notation.syntax.Arrows;

/** A `≡` or `≢` that several arrows fit cannot mean whichever suits the writer: it must hold for each of them. */
public final class BareEquivalence {
    private final List<Thesis> readings;
    private final Values values;
    private final Language language;

    /** Takes one thesis for each arrow that the line may mean. */
    public BareEquivalence(List<Thesis> readings, Values values) {
        this.readings = readings;
        this.values = values;
        this.language = values.kernel().language();
    }

    /** What to report if this reading holds, and another cannot be shown to. */
    public Optional<Message> ambiguity(Thesis chosen) {
        if (!(chosen instanceof Thesis.Equivalence meant)) {
            return Optional.empty();
        }
        return readings.stream()
                .map(Thesis.Equivalence.class::cast)
                .filter(other -> !other.equals(meant) && !isWider(other, meant) && !holds(other))
                .findFirst()
                .map(other -> Code.AMBIGUOUS.variant("equivalence", arrow(meant), arrow(other), sign(meant)));
    }

    boolean holds(Thesis.Equivalence thesis) {
        return thesis.denied()
                ? Examples.where(thesis, false, values).isPresent()
                : Splitter.prove(values, thesis.agreement()).isPresent();
    }

    /** Two commands are also two lists of statements, but are compared as commands. */
    private boolean isWider(Thesis.Equivalence one, Thesis.Equivalence other) {
        List<Sort> outer = inputs(one);
        List<Sort> inner = inputs(other);
        return includes(outer, inner) && !includes(inner, outer);
    }

    private boolean includes(List<Sort> outer, List<Sort> inner) {
        return outer.size() == inner.size()
                && IntStream.range(0, outer.size())
                        .allMatch(i -> language.signature().includes(outer.get(i), inner.get(i)));
    }

    private List<Sort> inputs(Thesis.Equivalence thesis) {
        return language.judgment(thesis.left()).inputs().stream()
                .map(thesis.left().form()::parameter)
                .toList();
    }

    private String arrow(Thesis.Equivalence thesis) {
        return language.judgment(thesis.left()).arrow().orElseThrow();
    }

    private String sign(Thesis.Equivalence thesis) {
        String subscript = Arrows.subscript(arrow(thesis));
        return (thesis.denied() ? "≢" : "≡") + (subscript.isEmpty() ? arrow(thesis) : subscript);
    }
}
