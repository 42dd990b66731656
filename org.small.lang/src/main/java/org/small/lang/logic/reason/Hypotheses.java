package org.small.lang.logic.reason;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.small.lang.logic.kernel.Cases;
import org.small.lang.logic.kernel.Kernel;
import org.small.lang.logic.kernel.NoValue;
import org.small.lang.logic.kernel.Theorem;
import org.small.lang.model.language.Judgment;
import org.small.lang.model.language.Language;
import org.small.lang.model.limit.Work;
import org.small.lang.model.term.Node;
import org.small.lang.model.term.Operation;
import org.small.lang.model.term.Term;
import org.small.lang.model.term.Unknown;

/**
 * Hands stated assumptions to the kernel as they were written, and then has it draw what they imply. It reads
 * `𝓔⟦x > 2⟧σ = tt` as `σ(x) ∈ ℕ` and `σ(x) > 2`, by splitting on each and showing that the other side is absurd.
 */
public final class Hypotheses {

    /** What came of one assumption. */
    public enum Use {
        ASSUMED,
        CONTRADICTORY,
        /** It has a hole, or readings that differ, and is not assumed. */
        UNCLEAR
    }

    private static final int MOST_CONSEQUENCES = 200;

    private final Language language;
    private final Function<Term, String> printer;
    /** The hypotheses with shorthands, which may yet turn out to be judgments. */
    private final List<Theorem> abbreviated = new ArrayList<>();

    private Values values;

    /** Takes what prints a shorthand. That is the name of an arbitrary phrase's value, and no student's name. */
    public Hypotheses(Values given, Function<Term, String> printer) {
        this.language = given.kernel().language();
        this.printer = printer;
        this.values = given;
        given.open().stream().filter(Hypotheses::hasShorthand).forEach(abbreviated::add);
    }

    /** Nothing, if one is unclear, or they are found to contradict each other or what is given. */
    public static Optional<Values> adding(Values given, List<? extends Term> assumptions) {
        Hypotheses hypotheses = new Hypotheses(given, Term::toString);
        return assumptions.stream()
                        .sorted(Comparator.comparing(Hypotheses::needsSearch))
                        .map(hypotheses::assume)
                        .allMatch(use -> use == Use.ASSUMED)
                ? Optional.of(hypotheses.values)
                : Optional.empty();
    }

    /** A search makes use of the plain formulas, so those should go first. */
    public static boolean needsSearch(Term assumption) {
        return assumption.has(Term.SHORTHAND) || Judgment.isClaim(assumption);
    }

    private static boolean hasShorthand(Theorem hypothesis) {
        return hypothesis.statement().orElseThrow().has(Term.SHORTHAND);
    }

    public Values values() {
        return values;
    }

    /** One that is contradictory stays among the stated ones, but the kernel does not get it. */
    public Use assume(Term written) {
        Optional<Term> reading = values.reading(written).filter(Kernel::isFinished);
        if (reading.isEmpty()) {
            return Use.UNCLEAR;
        }
        Values before = values.with(plus(values.stated(), reading.get()), values.open());
        values = before.supposing(List.of(reading.get()));
        Theorem hypothesis = values.kernel().known(reading.get()).orElseThrow();
        if (hasShorthand(hypothesis)) {
            abbreviated.add(hypothesis);
        }
        values = values.with(values.stated(), plus(values.open(), hypothesis));
        drawAll();
        if (values.isAbsurd()) {
            abbreviated.remove(hypothesis);
            values = before;
            return Use.CONTRADICTORY;
        }
        return Use.ASSUMED;
    }

    private static <T> List<T> plus(List<T> earlier, T last) {
        return Stream.concat(earlier.stream(), Stream.of(last)).toList();
    }

    private void drawAll() {
        boolean progress = true;
        for (int round = 0; progress && round < MOST_CONSEQUENCES; round++) {
            Consequences drawn = new Consequences(values);
            progress = !drawn.values().kernel().equals(values.kernel());
            values = drawn.values();
            if (values.isAbsurd()) {
                return;
            }
            progress = progress
                    || drawn.undecided().entrySet().stream().anyMatch(it -> narrow(it.getKey(), it.getValue()))
                    || List.copyOf(abbreviated).stream().anyMatch(this::expand);
        }
    }

    /** Splits on what the hypothesis depends on, and keeps one side if the hypothesis rules the other out. */
    private boolean narrow(Theorem hypothesis, Term open) {
        Cases rules = new Cases(values.kernel());
        Optional<Theorem> split = open.is(Operation.JUDGE)
                ? withNamedResult((Node) open).flatMap(rules::endsOrIsStuck)
                : rules.trueOrFalse(open);
        for (int side = 0; side < 2 && split.isPresent(); side++) {
            values.kernel().work().add(Work.SITUATION);
            Values there = values.supposing(Splits.sides(split.get()).get(side));
            int refuted = side;
            Optional<Theorem> rest = new Consequences(there.with(there.stated(), List.of(hypothesis)))
                    .values()
                    .kernel()
                    .absurdity()
                    .flatMap(absurdity -> rules.ruleOut(split.get(), refuted, absurdity));
            if (rest.isPresent()) {
                Values before = values;
                values = values.drawing(rest.get());
                return !values.equals(before);
            }
        }
        return false;
    }

    private Optional<Node> withNamedResult(Node question) {
        Judgment judgment = language.judgment(question);
        return judgment.abbreviate(question).map(equation -> {
            int output = judgment.outputs().get(0);
            return question.with(
                    output,
                    new Unknown(
                            printer.apply(equation.argument(0)), question.form().parameter(output)));
        });
    }

    /** Where the rules cannot derive the judgment that a shorthand stands for, it serves as it was assumed. */
    private boolean expand(Theorem hypothesis) {
        Optional<Theorem> claim;
        try {
            claim = values.decision().expanded(hypothesis);
        } catch (NoValue notYet) {
            return false;
        }
        claim.ifPresent(it -> abbreviated.remove(hypothesis));
        if (claim.isEmpty()
                || values.decision().prove(claim.get().proposition()).isPresent()) {
            return false;
        }
        List<Theorem> open = values.open().stream()
                .map(it -> it.equals(hypothesis) ? claim.get() : it)
                .toList();
        values = values.drawing(claim.get()).with(values.stated(), open);
        return true;
    }
}
