package org.small.lang.logic.reason;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.small.lang.logic.kernel.NoValue;
import org.small.lang.logic.search.Answer;
import org.small.lang.model.language.Judgment;
import org.small.lang.model.language.Language;
import org.small.lang.model.term.BuiltIn;
import org.small.lang.model.term.Node;
import org.small.lang.model.term.Operation;
import org.small.lang.model.term.Sort;
import org.small.lang.model.term.Term;
import org.small.lang.model.term.Unknown;
import org.small.lang.notation.syntax.Printer;
import org.small.lang.notation.syntax.Spelling;

/** Takes in stated assumptions. All that it assumes follows from them; what it cannot use, a {@link Splitter} may. */
public final class Hypotheses {
    /** What came of one assumption. */
    public enum Use {
        ASSUMED,
        CONTRADICTORY,
        KEPT
    }

    private static final int MOST_CONSEQUENCES = 200;

    private final Language language;
    private final List<Term> kept = new ArrayList<>();
    private Values values;

    public Hypotheses(Values given) {
        this.language = given.kernel().language();
        this.values = given;
        given.stated().stream().filter(it -> it.has(Term.SHORTHAND)).forEach(kept::add);
    }

    /** Nothing, if they are found to contradict each other or what is given. */
    public static Optional<Values> adding(Values given, List<? extends Term> assumptions) {
        Hypotheses hypotheses = new Hypotheses(given);
        return assumptions.stream()
                        .sorted(Comparator.comparing(Hypotheses::needsSearch))
                        .allMatch(it -> hypotheses.assume(it) != Use.CONTRADICTORY)
                ? Optional.of(hypotheses.values)
                : Optional.empty();
    }

    /** A search makes use of the plain formulas, so those should go first. */
    public static boolean needsSearch(Term assumption) {
        return assumption.has(Term.SHORTHAND) || assumption.is(Operation.JUDGE) || assumption.is(Operation.STUCK);
    }

    public Values values() {
        return values;
    }

    public Use assume(Term assumption) {
        values = values.stating(assumption);
        Use use = use(assumption);
        if (use == Use.KEPT) {
            kept.add(assumption);
        } else if (use == Use.ASSUMED) {
            // Of 𝓔⟦E⟧σ = 𝓔⟦E⟧σ', one side may be known now.
            for (Term earlier : List.copyOf(kept)) {
                Use now = use(earlier);
                if (now == Use.CONTRADICTORY) {
                    return now;
                } else if (now == Use.ASSUMED) {
                    kept.remove(earlier);
                }
            }
        }
        return use;
    }

    private Use use(Term assumption) {
        if (assumption.is(Operation.JUDGE) || assumption.is(Operation.STUCK)) {
            Node claim = (Node) assumption;
            Use abbreviated = claim.is(Operation.JUDGE)
                    ? language.judgment(claim)
                            .abbreviate(claim)
                            .map(this::throughSearch)
                            .orElse(Use.KEPT)
                    : Use.KEPT;
            return abbreviated == Use.KEPT ? judgment(claim) : abbreviated;
        } else if (!assumption.has(Term.SHORTHAND | Term.CHOICE)) {
            return take(values.assuming(assumption));
        }
        Use searched = throughSearch(assumption);
        return searched == Use.KEPT ? expanded(assumption).map(this::judgment).orElse(searched) : searched;
    }

    /** The judgment, or the claim to be stuck, that an equation between a shorthand and a known value stands for. */
    private Optional<Node> expanded(Term formula) {
        for (int side = 0; side < 2 && formula.is(Operation.EQUAL) && ((Node) formula).arity() == 2; side++) {
            Optional<Term> value =
                    values.quietly(((Node) formula).argument(1 - side)).filter(it -> !it.has(Term.CHOICE));
            if (((Node) formula).argument(side) instanceof Node shorthand
                    && shorthand.is(Operation.SHORTHAND)
                    && value.isPresent()
                    && values.quietly(shorthand).isEmpty()) {
                Judgment judgment = language.judgment(shorthand);
                Term unbound = values.kernel().evaluator().equal(value.get(), BuiltIn.BOTTOM);
                return unbound.equals(BuiltIn.TRUE)
                        ? judgment.stuckClaim(judgment.questionOf(shorthand))
                        : Optional.of(judgment.expand(shorthand, value.get()))
                                .filter(it -> unbound.equals(BuiltIn.FALSE));
            }
        }
        return Optional.empty();
    }

    /**
     * Reads 𝓔⟦x > 2⟧σ = tt as σ(x) ∈ ℕ and σ(x) > 2: each condition that the search meets is assumed, if the formula
     * would be false without it.
     */
    private Use throughSearch(Term formula) {
        for (int round = 0; round < MOST_CONSEQUENCES; round++) {
            try {
                Term answer = values.work(formula);
                return answer.has(Term.CHOICE) ? Use.KEPT : take(values.assuming(answer));
            } catch (Values.Unsettled unsettled) {
                return Use.KEPT;
            } catch (NoValue none) {
                List<Values> possible = none.isCertain()
                        ? List.of()
                        : sides(none.term())
                                .filter(side -> !isFalse(formula, side))
                                .toList();
                if (!none.isCertain() && (possible.size() > 1 || !isTwoSided(none.term()))) {
                    return Use.KEPT;
                } else if (take(possible.stream().findFirst()) == Use.CONTRADICTORY) {
                    return Use.CONTRADICTORY;
                }
            }
        }
        return Use.KEPT;
    }

    private boolean isTwoSided(Term open) {
        return open.is(Operation.JUDGE)
                ? language.judgment((Node) open).shorthand().isPresent()
                        && language.judgment((Node) open).stuck().isPresent()
                : !open.has(Term.VARIABLE) && values.kernel().evaluator().isIn(open, Sort.BOOL);
    }

    /** An arbitrary phrase's value is named by its shorthand, which no name of a student's can be. */
    private Stream<Values> sides(Term open) {
        if (!isTwoSided(open)) {
            return Stream.empty();
        } else if (!open.is(Operation.JUDGE)) {
            return Stream.of(open, Node.of(BuiltIn.NOT, open)).flatMap(side -> values.assuming(side).stream());
        }
        Node question = (Node) open;
        Judgment judgment = language.judgment(question);
        int output = judgment.outputs().get(0);
        String name = new Printer(language.vocabulary(), Spelling.PRINTED)
                .print(judgment.abbreviate(question).orElseThrow().argument(0));
        return Stream.of(
                        judgment.stuckClaim(question).orElseThrow(),
                        question.with(output, new Unknown(name, question.form().parameter(output))))
                .flatMap(side -> values.assuming(side).stream());
    }

    private static boolean isFalse(Term formula, Values where) {
        try {
            return where.work(formula).equals(BuiltIn.FALSE);
        } catch (NoValue none) {
            return none.isCertain();
        } catch (Values.Unsettled unsettled) {
            return false;
        }
    }

    private Use judgment(Node claim) {
        Optional<Node> worked =
                values.quietly(claim).filter(it -> !it.has(Term.CHOICE)).map(Node.class::cast);
        if (worked.isEmpty()) {
            return Use.KEPT;
        }
        Judgment judgment = language.judgment(claim);
        Answer answer =
                values.search().solve(claim.is(Operation.STUCK) ? judgment.questionOf(worked.get()) : worked.get());
        if (claim.is(Operation.STUCK)) {
            return answer.theorems().isEmpty() ? take(values.assuming(worked.get())) : Use.CONTRADICTORY;
        }
        Term some = answer.theorems().stream()
                .map(it -> values.kernel().evaluator().equal(it.judgment(), worked.get()))
                .reduce((one, other) -> Node.of(BuiltIn.OR, one, other))
                .orElse(BuiltIn.FALSE);
        return take(values.assuming(answer.doubt().isEmpty() ? some : BuiltIn.TRUE)
                .flatMap(it -> it.assuming(worked.get())));
    }

    private Use take(Optional<Values> narrowed) {
        values = narrowed.orElse(values);
        return narrowed.isPresent() ? Use.ASSUMED : Use.CONTRADICTORY;
    }
}
