package org.small.lang.logic.reason;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.small.lang.logic.kernel.NoValue;
import org.small.lang.logic.kernel.Proposition;
import org.small.lang.logic.search.RandomTerms;
import org.small.lang.model.language.Language;
import org.small.lang.model.limit.Limit;
import org.small.lang.model.limit.Work;
import org.small.lang.model.term.Ident;
import org.small.lang.model.term.Node;
import org.small.lang.model.term.Operation;
import org.small.lang.model.term.Term;
import org.small.lang.model.term.Terms;
import org.small.lang.model.term.Unknown;

/** Looks for particular values, states and phrases that satisfy the stated assumptions. What it gives has been run. */
public final class Examples {
    /** The values are those of the arbitrary ones that were asked about; the rest assumes nothing. */
    public record Example(Map<Term, Term> values, Values plain) {
        public static Example of(Map<Term, Term> values, Language language, Work work) {
            return new Example(values, Values.plain(language, work, work.limit(Limit.SEARCH)));
        }

        /** Whether all the conditions of some case hold, for some values of the names that have none yet. */
        boolean meetsOneOf(List<List<Term>> cases) {
            List<List<Term>> filled = cases.stream().map(this::filled).toList();
            Set<Term> rest =
                    Terms.unknowns(filled.stream().flatMap(List::stream).toList());
            return plain.decision().holds(new Proposition.OneOf(filled, rest));
        }

        private List<Term> filled(List<Term> conditions) {
            return conditions.stream().map(it -> Terms.substitute(it, values)).toList();
        }
    }

    private static final long SEED = 1981;
    private static final int DRAWS = 120;
    private static final int MOST_GUIDES = 8;
    private static final int GOALS_OF_A_DRAW = 1_000;

    private final Values given;
    private final List<? extends Term> about;
    private final Language language;
    private final Work work;
    private final Set<Term> chosen;
    private final Random random = new Random(SEED);
    private final RandomTerms terms;

    /** Takes the terms whose arbitrary parts are wanted. */
    public Examples(Values given, List<? extends Term> about) {
        this.given = given;
        this.about = about;
        this.language = given.kernel().language();
        this.work = given.kernel().work();
        this.chosen = Terms.unknowns(about);
        Set<Term> results =
                Terms.unknowns(given.stated().stream().flatMap(this::results).toList());
        Terms.unknowns(given.stated()).stream()
                .filter(it -> !results.contains(it))
                .forEach(chosen::add);
        Set<String> identifiers = new TreeSet<>();
        Stream.concat(about.stream(), given.stated().stream()).forEach(term -> identifiers(term, identifiers));
        this.terms = new RandomTerms(
                language.vocabulary(), random, identifiers.isEmpty() ? List.of("x", "y") : List.copyOf(identifiers));
    }

    /** What running the condition will give a value. */
    private Stream<Term> results(Term condition) {
        return condition.is(Operation.JUDGE)
                ? language.judgment((Node) condition).outputsOf((Node) condition).stream()
                : Terms.parts(condition).stream()
                        .filter(side -> condition.is(Operation.EQUAL)
                                && side instanceof Unknown
                                && condition.has(Term.COMPUTATION));
    }

    private static void identifiers(Term term, Set<String> found) {
        if (term instanceof Ident identifier) {
            found.add(identifier.name());
        }
        Terms.parts(term).forEach(part -> identifiers(part, found));
    }

    /** One in which the sides of the thesis agree, or one in which they do not. */
    public static Optional<Example> where(Thesis thesis, boolean agreeing, Values given) {
        List<Splitter.Situation> likely =
                Splitter.explore(given, thesis.sides(), values -> thesis.sidesAgree(values) != agreeing);
        return Splitter.allHold(likely)
                ? Optional.empty()
                : new Examples(given, thesis.sides())
                        .find(likely, it -> thesis.with(it.values()).sidesAgree(it.plain()) == agreeing);
    }

    public Optional<Example> any() {
        return find(List.of(new Splitter.Situation(given, List.of(), Splitter.Result.FAILS)), it -> true);
    }

    /** It tries the situations in which a test failed, and then draws at random. */
    public Optional<Example> find(List<Splitter.Situation> situations, Predicate<Example> wanted) {
        List<Map<Term, Term>> guides = situations.stream()
                .filter(it -> it.result() == Splitter.Result.FAILS)
                .limit(MOST_GUIDES)
                .flatMap(it ->
                        Witness.find(
                                it.values().kernel(),
                                Stream.concat(about.stream(), given.stated().stream())
                                        .toList())
                                .stream())
                .toList();
        Stream<Example> guided = guides.stream()
                .map(guide -> drawn(
                        guide, 1, Math.max(GOALS_OF_A_DRAW, work.limit(Limit.SEARCH) / MOST_GUIDES / guides.size())));
        Stream<Example> drawn = IntStream.range(0, chosen.isEmpty() ? 0 : DRAWS)
                .mapToObj(draw -> drawn(
                        guides.isEmpty() || random.nextBoolean() ? Map.of() : guides.get(random.nextInt(guides.size())),
                        1 + 2 * draw / DRAWS,
                        GOALS_OF_A_DRAW));
        return Stream.concat(guided, drawn).filter(it -> passes(it, wanted)).findFirst();
    }

    private Example drawn(Map<Term, Term> guide, int depth, int mostGoals) {
        Map<Term, Term> values = new LinkedHashMap<>();
        chosen.forEach(it -> values.put(
                it,
                guide.containsKey(it) ? guide.get(it) : terms.of(((Unknown) it).sort(), random.nextInt(depth + 1))));
        return new Example(values, Values.plain(language, work, mostGoals));
    }

    private boolean passes(Example example, Predicate<Example> wanted) {
        try {
            return example.meetsOneOf(List.of(given.stated())) && wanted.test(example);
        } catch (NoValue none) {
            return false;
        }
    }
}
