package org.small.lang.logic.reason;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.small.lang.logic.kernel.Proposition;
import org.small.lang.logic.kernel.Theorem;
import org.small.lang.model.term.Term;
import org.small.lang.model.term.Terms;

/**
 * Whether some cases hold between them wherever the assumptions do. A name that only a case has may be anything that
 * suits it.
 */
public final class Coverage {
    private final Values given;
    private final List<? extends Term> about;
    private final Proposition.OneOf claim;

    /** Takes the terms of the thesis, and each case's own conditions. */
    public Coverage(Values given, List<? extends Term> about, List<List<Term>> cases) {
        Set<Term> own = Terms.unknowns(cases.stream().flatMap(List::stream).toList());
        own.removeAll(Terms.unknowns(about));
        own.removeAll(Terms.unknowns(given.stated()));
        this.given = given;
        this.about = about;
        this.claim = new Proposition.OneOf(cases, own);
    }

    public Optional<Theorem> theorem() {
        return Splitter.prove(given, claim);
    }

    public boolean isComplete() {
        return Splitter.allHold(situations());
    }

    public List<Splitter.Situation> situations() {
        return Splitter.explore(given, about, values -> values.decision().holds(claim));
    }

    /** Particular values that no case is for. */
    public Optional<Examples.Example> leftOut(List<Splitter.Situation> situations) {
        return new Examples(given, about).find(situations, example -> !example.meetsOneOf(claim.cases()));
    }
}
