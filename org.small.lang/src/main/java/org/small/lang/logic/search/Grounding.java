package org.small.lang.logic.search;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.small.lang.logic.kernel.Bindings;
import org.small.lang.logic.kernel.Kernel;
import org.small.lang.logic.kernel.Theorem;
import org.small.lang.logic.kernel.Unifier;
import org.small.lang.model.term.Node;
import org.small.lang.model.term.Term;
import org.small.lang.model.term.Terms;
import org.small.lang.model.term.Variable;

/** Has the kernel make a theorem of a finished clause, with a smallest term for each unknown that nothing fixed. */
final class Grounding {
    private final Kernel kernel;
    private final Samples samples;
    private final Map<Node, Theorem> proved = new HashMap<>();

    Grounding(Kernel kernel) {
        this.kernel = kernel;
        this.samples = new Samples(kernel.language().vocabulary());
    }

    Optional<Theorem> theorem(Clause open) {
        Map<Term, Term> smallest = new HashMap<>();
        open.use().values().values().stream()
                .flatMap(value -> Terms.variables(value).stream())
                .forEach(variable ->
                        samples.of(((Variable) variable).sort()).ifPresent(sample -> smallest.put(variable, sample)));
        Clause clause = open.with(smallest);
        List<Theorem> premises = IntStream.range(0, clause.premises().size())
                .boxed()
                .flatMap(i -> theorem(clause.solved().get(i), clause.premises().get(i)).stream())
                .toList();
        Bindings bindings = Bindings.NONE;
        for (Map.Entry<Term, Term> value : clause.use().values().entrySet()) {
            bindings = bindings.with((Variable) value.getKey(), value.getValue());
        }
        return kernel.infer(clause.use().rule(), bindings, clause.premises(), clause.conclusion())
                .flatMap(step -> kernel.conclude(step, premises));
    }

    private Optional<Theorem> theorem(Clause general, Node instance) {
        if (!proved.containsKey(instance)) {
            Unifier.of(
                            general.conclusion(),
                            instance,
                            kernel.language().signature(),
                            kernel.work().limits())
                    .map(general::with)
                    .flatMap(this::theorem)
                    .ifPresent(theorem -> proved.put(instance, theorem));
        }
        return Optional.ofNullable(proved.get(instance));
    }
}
