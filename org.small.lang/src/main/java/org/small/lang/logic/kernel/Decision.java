package org.small.lang.logic.kernel;

import java.util.List;
import java.util.Optional;
import org.small.lang.model.language.Judgment;
import org.small.lang.model.language.Language;
import org.small.lang.model.term.BuiltIn;
import org.small.lang.model.term.Node;
import org.small.lang.model.term.Operation;
import org.small.lang.model.term.Term;

/**
 * Decides propositions in one context, without splitting into cases. It gives shorthands their meaning: `𝓔⟦E⟧σ = v` is
 * the judgment, and elsewhere a shorthand is its question's only result, or ⊥ if there is none.
 *
 * <p>Where an answer depends on an arbitrary value, a method throws {@link NoValue} with what it depends on.
 */
public final class Decision {
    private final Kernel kernel;
    private final Language language;
    private final Evaluator evaluator;
    private final Results results;

    public Decision(Kernel kernel, Proposer proposer) {
        this.kernel = kernel;
        this.language = kernel.language();
        this.evaluator = kernel.evaluator();
        this.results = new Results(kernel, proposer);
    }

    Kernel kernel() {
        return kernel;
    }

    Results results() {
        return results;
    }

    /** Works a term out, with the shorthands in it. */
    public Term value(Term term) {
        return term.has(Term.SHORTHAND) ? evaluator.value(term, this::onlyResult) : evaluator.value(term);
    }

    private Term onlyResult(Term shorthand) {
        Judgment judgment = language.judgment((Node) shorthand);
        List<Node> all = results.all(judgment.questionOf((Node) shorthand));
        if (all.size() > 1 && !Determinism.holds(language, judgment)) {
            throw new NoValue(NoValue.Reason.SEVERAL_RESULTS, shorthand);
        }
        return all.isEmpty() ? BuiltIn.BOTTOM : judgment.outputsOf(all.get(0)).get(0);
    }

    /** The theorem, if the proposition can be seen to hold. It throws nothing but a passed limit. */
    public Optional<Theorem> prove(Proposition proposition) {
        try {
            return holds(proposition) ? Optional.of(kernel.theorem(proposition)) : Optional.empty();
        } catch (NoValue none) {
            return Optional.empty();
        }
    }

    public boolean holds(Proposition proposition) {
        if (proposition instanceof Proposition.Holds holds) {
            return holds(holds.statement());
        } else if (proposition instanceof Proposition.Equivalent sides) {
            List<Node> left = results.all(question(sides.left()));
            List<Node> right = results.all(question(sides.right()));
            return sides.left().form().equals(sides.right().form()) && endAs(left, right) && endAs(right, left);
        } else if (proposition instanceof Proposition.OneOf cases) {
            return new Conditions(this).holdInOneOf(cases);
        }
        return false;
    }

    boolean holds(Term statement) {
        if (kernel.context().facts().contains(finished(statement))) {
            return true;
        }
        Optional<Node> claim = claim(statement);
        if (claim.isEmpty()) {
            return Evaluator.holds(value(statement));
        }
        Node question = language.question(claim.get());
        return (claim.get().is(Operation.JUDGE) && results.isAmong(claim.get(), results.some(question)))
                || Evaluator.holds(truth(claim.get(), results.all(question)));
    }

    /**
     * The formula that a theorem's statement comes to by the rules. Of `⟨x > 2, σ⟩ →exp tt` that is `σ(x) > 2`, and of
     * one that the rules refute, `ff`.
     */
    public Theorem consequence(Theorem theorem) {
        Term statement = statementOf(theorem);
        Term formula;
        try {
            formula = claim(statement)
                    .map(claim -> truth(claim, results.byRules(language.question(claim))))
                    .orElseGet(() -> value(statement));
        } catch (NoValue none) {
            if (!none.isCertain()) {
                throw none;
            }
            formula = BuiltIn.FALSE;
        }
        return kernel.theorem(new Proposition.Holds(formula));
    }

    /** The judgment, or the claim to be stuck, that a theorem's statement is another way to write. */
    public Optional<Theorem> expanded(Theorem theorem) {
        return claim(statementOf(theorem)).map(claim -> kernel.theorem(new Proposition.Holds(claim)));
    }

    private Term statementOf(Theorem theorem) {
        return theorem.statement().filter(it -> kernel.has(theorem)).orElseThrow(IllegalArgumentException::new);
    }

    /** The worked-out judgment or claim to be stuck; nothing, if the statement is some other formula. */
    private Optional<Node> claim(Term statement) {
        if (Judgment.isClaim(statement)) {
            return Optional.of((Node) value(statement));
        }
        List<Term> sides = statement.is(Operation.EQUAL) ? ((Node) statement).arguments() : List.of();
        for (int side = 0; side < 2 && sides.size() == 2; side++) {
            if (sides.get(side).is(Operation.SHORTHAND) && !sides.get(1 - side).has(Term.SHORTHAND)) {
                return abbreviated((Node) sides.get(side), value(sides.get(1 - side)));
            }
        }
        return Optional.empty();
    }

    private Optional<Node> abbreviated(Node shorthand, Term result) {
        Judgment judgment = language.judgment(shorthand);
        Optional<Node> claim = result.equals(BuiltIn.BOTTOM)
                ? judgment.stuckClaim(judgment.questionOf(shorthand))
                : Optional.of(judgment.expand(shorthand, result))
                        .filter(it -> evaluator.isIn(result, shorthand.form().sort()));
        return claim.map(it -> (Node) value(it));
    }

    /** The formula that a claim is, given all the results of its question. */
    private Term truth(Node claim, List<Node> all) {
        return claim.is(Operation.STUCK) ? BuiltIn.truth(all.isEmpty()) : endsAsOneOf(claim, all);
    }

    private boolean endAs(List<Node> some, List<Node> others) {
        return some.stream().allMatch(one -> Evaluator.holds(endsAsOneOf(one, others)));
    }

    private Term endsAsOneOf(Node judgment, List<Node> others) {
        Judgment form = language.judgment(judgment);
        return others.stream()
                .map(other -> evaluator.equal(judgment, form.answered(judgment, other)))
                .reduce(BuiltIn.FALSE, evaluator::or);
    }

    /** The worked-out question of a judgment, whatever stands for its outputs. */
    Node question(Node judgment) {
        language.judgment(judgment).inputsOf(judgment).forEach(Decision::finished);
        return (Node) value(language.question(judgment));
    }

    private static Term finished(Term term) {
        if (!Kernel.isFinished(term)) {
            throw new NoValue(NoValue.Reason.UNSETTLED, term);
        }
        return term;
    }
}
