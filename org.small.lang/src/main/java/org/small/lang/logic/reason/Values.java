package org.small.lang.logic.reason;

import java.util.ArrayList;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.small.lang.logic.kernel.Bindings;
import org.small.lang.logic.kernel.Evaluator;
import org.small.lang.logic.kernel.Kernel;
import org.small.lang.logic.kernel.NoValue;
import org.small.lang.logic.kernel.Theorem;
import org.small.lang.logic.search.Answer;
import org.small.lang.logic.search.Doubt;
import org.small.lang.logic.search.Search;
import org.small.lang.model.language.Judgment;
import org.small.lang.model.language.Language;
import org.small.lang.model.limit.Limit;
import org.small.lang.model.limit.LimitExceeded;
import org.small.lang.model.term.BuiltIn;
import org.small.lang.model.term.Choices;
import org.small.lang.model.term.Hole;
import org.small.lang.model.term.Node;
import org.small.lang.model.term.Operation;
import org.small.lang.model.term.Term;
import org.small.lang.model.term.Terms;
import org.small.lang.model.term.Unknown;

/** Works out what a student wrote. Unlike the kernel it copes with several readings and with shorthands. */
public final class Values {
    private static final int MOST_READINGS = 1_000;

    /** A search could not tell the value of a shorthand. */
    public static final class Unsettled extends RuntimeException {
        private static final long serialVersionUID = 1L;
        private final transient Doubt doubt;

        Unsettled() {
            this(new Doubt.OutOfSteps(0, Optional.empty()));
        }

        Unsettled(Doubt doubt) {
            super(null, null, false, false);
            this.doubt = doubt;
        }

        public Doubt doubt() {
            return doubt;
        }
    }

    private final Kernel kernel;
    private final Search search;
    private final List<Node> assumedStuck;
    private final List<Term> stated;

    public Values(Kernel kernel, Collection<Node> assumedStuck) {
        this(kernel, assumedStuck, List.of());
    }

    /** Takes the questions that are assumed to have no result, and the assumptions as they were written. */
    public Values(Kernel kernel, Collection<Node> assumedStuck, List<Term> stated) {
        this(kernel, assumedStuck, stated, Limit.SEARCH.value());
    }

    private Values(Kernel kernel, Collection<Node> assumedStuck, List<Term> stated, int mostGoals) {
        this.kernel = kernel;
        this.assumedStuck = List.copyOf(assumedStuck);
        this.stated = stated;
        this.search = new Search(kernel, assumedStuck, mostGoals);
    }

    static Values plain(Language language, int mostGoals) {
        return new Values(Kernel.of(language), List.of(), List.of(), mostGoals);
    }

    public List<Term> stated() {
        return stated;
    }

    Values stating(Term assumption) {
        return new Values(
                kernel,
                assumedStuck,
                Stream.concat(stated.stream(), Stream.of(assumption)).toList());
    }

    /** With one more formula, judgment or claim to be stuck. Nothing, if that is found to be contradictory. */
    Optional<Values> assuming(Term assumption) {
        if (assumption.is(Operation.STUCK)) {
            return Optional.of(new Values(
                    kernel,
                    Stream.concat(assumedStuck.stream(), Stream.of(question((Node) assumption)))
                            .toList(),
                    stated));
        }
        return kernel.assuming(List.of(
                        assumption instanceof Node node ? node : Node.of(BuiltIn.EQUAL, assumption, BuiltIn.TRUE)))
                .map(narrower -> {
                    Values plain = new Values(narrower, List.of());
                    return new Values(
                            narrower,
                            assumedStuck.stream()
                                    .flatMap(it -> plain.quietly(it).stream())
                                    .map(Node.class::cast)
                                    .toList(),
                            stated);
                });
    }

    /** Without the claims to be stuck that the rules could bear out or refute. */
    Values byRules() {
        List<Node> arbitrary = assumedStuck.stream()
                .filter(kernel.language()::hasArbitraryPhrase)
                .toList();
        return arbitrary.equals(assumedStuck) ? this : new Values(kernel, arbitrary, stated);
    }

    private Node question(Node claim) {
        Judgment judgment = kernel.language().judgment(claim);
        return claim.is(Operation.STUCK) ? judgment.questionOf(claim) : judgment.question(claim);
    }

    /** All the results of a judgment's inputs. Throws {@link NoValue} or {@link Unsettled} if there may be others. */
    public List<Theorem> results(Node judgment) {
        if (!(work(question(judgment)) instanceof Node question) || question.has(Term.CHOICE)) {
            throw new Unsettled();
        }
        Answer answer = search.solve(question);
        if (answer.doubt().orElse(null) instanceof Doubt.Undecided undecided) {
            throw new NoValue(
                    NoValue.Reason.UNDECIDED,
                    undecided.loop().<Term>map(Term.class::cast).orElse(undecided.formula()));
        } else if (answer.doubt().isPresent()) {
            throw new Unsettled(answer.doubt().get());
        }
        return answer.theorems();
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
                                                    Stated.opened(judgment.inputsOf(question), Set.of()),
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
                        assumedStuck.stream().flatMap(it -> kernel.language().judgment(it).stuckClaim(it).stream()))
                .filter(it -> asks(it, question))
                .findFirst();
    }

    public boolean isAssumed(Term claim) {
        return claim instanceof Node node && kernel.assumedJudgments().stream().anyMatch(it -> kernel.proves(it, node));
    }

    public Kernel kernel() {
        return kernel;
    }

    public List<Node> assumedStuck() {
        return assumedStuck;
    }

    public Search search() {
        return search;
    }

    /** Throws {@link NoValue} or {@link Unsettled} if no reading has a value. */
    public Term work(Term raw) {
        return raw.has(Term.CHOICE | Term.SHORTHAND)
                ? work(raw, new IdentityHashMap<>())
                : kernel.evaluator().value(raw);
    }

    private Term work(Term raw, Map<Term, Term> done) {
        if (!raw.has(Term.COMPUTATION | Term.UNKNOWN)) {
            return raw;
        } else if (!raw.has(Term.CHOICE | Term.SHORTHAND)) {
            return kernel.evaluator().value(raw);
        } else if (!done.containsKey(raw)) {
            done.put(
                    raw,
                    raw.is(Operation.CHOOSE)
                            ? anyOf(Choices.alternatives(raw), alternative -> work(alternative, done))
                            : apply(Terms.map(raw, part -> work(part, done))));
        }
        return done.get(raw);
    }

    private Term apply(Term term) {
        if (!term.has(Term.CHOICE)) {
            return term.is(Operation.SHORTHAND)
                    ? resultOf((Node) term)
                    : kernel.evaluator().apply(term);
        } else if (Evaluator.isArbitrary(term)) {
            return anyOf(readings(term), this::apply);
        }
        kernel.evaluator().apply(Terms.map(term, part -> part.has(Term.CHOICE) ? Hole.HOLE : part));
        return term;
    }

    public static List<Term> readings(Term term) {
        List<Term> readings = Choices.readings(term, MOST_READINGS + 1);
        if (readings.size() > MOST_READINGS) {
            throw new LimitExceeded(Limit.PARSING);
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

    /** A shorthand with no result is ⊥. */
    private Term resultOf(Node shorthand) {
        if (shorthand.has(Term.HOLE)) {
            return Hole.HOLE;
        }
        Judgment judgment = kernel.language().judgment(shorthand);
        Answer answer = search.solve(judgment.questionOf(shorthand));
        if (!answer.theorems().isEmpty()) {
            return Choices.of(answer.theorems().stream()
                    .map(it -> judgment.outputsOf(it.judgment()).get(0))
                    .toList());
        } else if (answer.doubt().orElse(null) instanceof Doubt.Undecided undecided) {
            throw new NoValue(NoValue.Reason.UNDECIDED, undecided.formula());
        } else if (answer.doubt().isPresent()) {
            throw new Unsettled(answer.doubt().get());
        }
        return BuiltIn.BOTTOM;
    }

    /** The value, if there is one. */
    public Optional<Term> quietly(Term raw) {
        try {
            return Optional.of(work(raw));
        } catch (NoValue | Unsettled none) {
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
