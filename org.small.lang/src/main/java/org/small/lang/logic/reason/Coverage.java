package org.small.lang.logic.reason;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.small.lang.logic.kernel.NoValue;
import org.small.lang.model.term.Term;
import org.small.lang.model.term.Terms;

/**
 * Whether some cases hold between them wherever the assumptions do. A name that only a case has may be anything that
 * suits it.
 */
public final class Coverage {
    private final Values given;
    private final List<? extends Term> about;
    private final List<List<Term>> cases;

    /** Takes the terms of the thesis, and each case's own conditions. */
    public Coverage(Values given, List<? extends Term> about, List<List<Term>> cases) {
        Set<Term> fixed = Stated.unknowns(
                Stream.concat(about.stream(), given.stated().stream()).toList());
        this.given = given;
        this.about = about;
        this.cases = cases.stream()
                .map(conditions -> Stated.opened(conditions, fixed))
                .toList();
    }

    public List<Splitter.Situation> situations() {
        return Splitter.explore(given, about, values -> anyHolds(cases, values));
    }

    public boolean isComplete() {
        return Splitter.allHold(situations());
    }

    /** Particular values that no case is for. */
    public Optional<Examples.Example> leftOut(List<Splitter.Situation> situations) {
        return new Examples(given, about)
                .find(
                        situations,
                        example -> !anyHolds(
                                cases.stream()
                                        .map(conditions -> conditions.stream()
                                                .map(it -> Terms.substitute(it, example.values()))
                                                .toList())
                                        .toList(),
                                example.plain()));
    }

    /** One case that holds settles it, whatever the others depend on. */
    private static boolean anyHolds(List<List<Term>> cases, Values values) {
        Optional<RuntimeException> open = Optional.empty();
        for (List<Term> conditions : cases) {
            try {
                if (new Stated(values).hold(conditions)) {
                    return true;
                }
            } catch (NoValue | Values.Unsettled undecided) {
                open = open.filter(NoValue.class::isInstance).or(() -> Optional.of(undecided));
            }
        }
        if (open.isPresent()) {
            throw open.get();
        }
        return false;
    }
}
