package org.small.lang.logic.reason;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.small.lang.logic.kernel.Bindings;
import org.small.lang.logic.kernel.Decision;
import org.small.lang.logic.kernel.Evaluator;
import org.small.lang.logic.kernel.Kernel;
import org.small.lang.logic.kernel.NoValue;
import org.small.lang.logic.kernel.Theorem;
import org.small.lang.logic.search.Search;
import org.small.lang.model.language.Judgment;
import org.small.lang.model.language.Language;
import org.small.lang.model.limit.Limit;
import org.small.lang.model.limit.Limits;
import org.small.lang.model.limit.Work;
import org.small.lang.model.term.BuiltIn;
import org.small.lang.model.term.Choices;
import org.small.lang.model.term.Hole;
import org.small.lang.model.term.Node;
import org.small.lang.model.term.Operation;
import org.small.lang.model.term.Term;
import org.small.lang.model.term.Terms;
import org.small.lang.model.term.Unknown;

/** A kernel with a search beside it. It works out what a student wrote, and copes with several readings of that. */
public final class Values {
    private static final int MOST_READINGS = 1_000;

    private final Kernel kernel;
    private final Search search;
    private final Decision decision;
    private final List<Term> stated;
    private final List<Theorem> open;

    public Values(Kernel kernel) {
        this(kernel, new Search(kernel, kernel.work().limit(Limit.SEARCH)), List.of(), List.of());
    }

    private Values(Kernel kernel, Search search, List<Term> stated, List<Theorem> open) {
        this.kernel = kernel;
        this.search = search;
        this.decision = new Decision(kernel, search);
        this.stated = stated;
        this.open = open;
    }

    public static Values of(Assumed assumed, Work work) {
        return new Values(Kernel.of(assumed.context(), work)).with(assumed.stated(), assumed.open());
    }

    static Values plain(Language language, Work work, int mostGoals) {
        Kernel kernel = Kernel.of(language, work);
        return new Values(kernel, new Search(kernel, mostGoals), List.of(), List.of());
    }

    public Assumed assumed() {
        return new Assumed(kernel.context(), stated, open);
    }

    public List<Term> stated() {
        return stated;
    }

    List<Theorem> open() {
        return open;
    }

    Values with(List<Term> newStated, List<Theorem> newOpen) {
        return new Values(kernel, search, List.copyOf(newStated), List.copyOf(newOpen));
    }

    /** With one more hypothesis, which may make them absurd. */
    Values supposing(List<Term> hypotheses) {
        return new Values(kernel.supposing(hypotheses)).with(stated, open);
    }

    /** With what a theorem says among the facts, where the kernel allows that. */
    public Values drawing(Theorem theorem) {
        boolean known = theorem.statement()
                .filter(it -> it.equals(BuiltIn.TRUE) || kernel.known(it).isPresent())
                .isPresent();
        return known
                ? this
                : kernel.drawing(theorem)
                        .map(it -> new Values(it).with(stated, open))
                        .orElse(this);
    }

    boolean isAbsurd() {
        return kernel.absurdity().isPresent();
    }

    /** What a search finds for a judgment's inputs. Throws {@link NoValue} if there may be more. */
    public List<Theorem> results(Node judgment) {
        if (!(work(question(judgment)) instanceof Node question) || question.has(Term.CHOICE)) {
            throw new NoValue(NoValue.Reason.UNSETTLED, judgment);
        }
        return search.allResults(question);
    }

    private Node question(Node claim) {
        return kernel.language().question(claim);
    }

    /** Whether a judgment, or a claim to be stuck, starts from the same as this question. */
    public boolean asks(Node claim, Node question) {
        Judgment judgment = kernel.language().judgment(claim);
        return judgment.form().equals(question.form())
                && judgment.inputs().stream()
                        .allMatch(i -> kernel.isTrue(
                                Node.of(BuiltIn.EQUAL, question(claim).argument(i), question.argument(i))));
    }

    /** What the question's arbitrary parts must be for the claim to start from it. */
    public Optional<Map<Term, Term>> instance(Node question, Node claim) {
        Map<Term, Term> found = new LinkedHashMap<>();
        Judgment judgment = kernel.language().judgment(claim);
        try {
            return Optional.of(found)
                    .filter(it -> asks(claim, question)
                            || (judgment.form().equals(question.form())
                                    && judgment.isPosed(question(claim))
                                    && kernel.evaluator()
                                            .patterns()
                                            .matchAll(
                                                    Terms.withVariables(
                                                            judgment.inputsOf(question),
                                                            Terms.unknowns(List.of(question))),
                                                    judgment.inputsOf(question(claim)),
                                                    Bindings.NONE,
                                                    bindings -> {
                                                        bindings.asMap()
                                                                .forEach((variable, value) -> found.put(
                                                                        new Unknown(variable.name(), variable.sort()),
                                                                        value));
                                                        return true;
                                                    })));
        } catch (NoValue undecided) {
            return Optional.empty();
        }
    }

    /** The assumed judgment, or claim to be stuck, that starts from this question. */
    public Optional<Node> assumedEnding(Node question) {
        return Stream.concat(
                        kernel.assumedJudgments().stream().map(Theorem::judgment),
                        kernel.assumedStuck().stream()
                                .flatMap(it -> kernel.language().judgment(it).stuckClaim(it).stream()))
                .filter(it -> asks(it, question))
                .findFirst();
    }

    public boolean isAssumed(Term claim) {
        return claim instanceof Node node && kernel.assumedJudgments().stream().anyMatch(it -> kernel.proves(it, node));
    }

    public Kernel kernel() {
        return kernel;
    }

    public Search search() {
        return search;
    }

    public Decision decision() {
        return decision;
    }

    /** Throws {@link NoValue} if no reading has a value. */
    public Term work(Term raw) {
        return raw.has(Term.CHOICE) ? work(raw, new IdentityHashMap<>()) : decision.value(raw);
    }

    private Term work(Term raw, Map<Term, Term> done) {
        if (!raw.has(Term.COMPUTATION | Term.UNKNOWN)) {
            return raw;
        } else if (!raw.has(Term.CHOICE)) {
            return decision.value(raw);
        } else if (!done.containsKey(raw)) {
            done.put(raw, workReadings(raw, done));
        }
        return done.get(raw);
    }

    private Term workReadings(Term raw, Map<Term, Term> done) {
        if (raw.is(Operation.CHOOSE)) {
            return anyOf(Choices.alternatives(raw), alternative -> work(alternative, done));
        } else if (raw.is(Operation.AND) || raw.is(Operation.OR)) {
            // These may have a value though a side has none, so the sides cannot go first.
            return anyOf(readings(raw), decision::value);
        }
        return apply(Terms.map(raw, part -> work(part, done)));
    }

    private Term apply(Term term) {
        if (!term.has(Term.CHOICE)) {
            return term.is(Operation.SHORTHAND)
                    ? decision.value(term)
                    : kernel.evaluator().apply(term);
        } else if (Evaluator.isArbitrary(term)) {
            return anyOf(readings(term), this::apply);
        }
        kernel.evaluator().apply(Terms.map(term, part -> part.has(Term.CHOICE) ? Hole.HOLE : part));
        return term;
    }

    /** The reading that is meant, if those that may have a value all come to the same. */
    public Optional<Term> reading(Term raw) {
        if (!raw.has(Term.CHOICE)) {
            return Optional.of(raw);
        }
        Map<Term, Term> byValue = new LinkedHashMap<>();
        for (Term reading : readings(raw)) {
            try {
                byValue.putIfAbsent(work(reading), reading);
            } catch (NoValue none) {
                if (!none.isCertain()) {
                    byValue.put(reading, reading);
                }
            }
        }
        return byValue.size() > 1
                ? Optional.empty()
                : Optional.of(byValue.values().stream().findFirst().orElse(Choices.first(raw)));
    }

    public static List<Term> readings(Term term) {
        List<Term> readings = Choices.readings(term, MOST_READINGS + 1);
        if (readings.size() > MOST_READINGS) {
            throw Limits.STANDARD.exceeded(Limit.PARSING);
        }
        return readings;
    }

    private static Term anyOf(List<Term> alternatives, UnaryOperator<Term> work) {
        List<Term> values = new ArrayList<>();
        NoValue first = null;
        for (Term alternative : alternatives) {
            try {
                values.add(work.apply(alternative));
            } catch (NoValue none) {
                first = first == null ? none : first;
            }
        }
        if (values.isEmpty()) {
            throw first;
        }
        return Choices.of(values);
    }

    /** The value, if there is one. */
    public Optional<Term> quietly(Term raw) {
        try {
            return Optional.of(work(raw));
        } catch (NoValue none) {
            return Optional.empty();
        }
    }

    /** A judgment with a hole for each argument that has no value. */
    public Term salvage(Term judgment) {
        return Choices.of(Choices.alternatives(judgment).stream()
                .map(reading -> Terms.map(reading, argument -> quietly(argument).orElse(Hole.HOLE)))
                .toList());
    }
}
