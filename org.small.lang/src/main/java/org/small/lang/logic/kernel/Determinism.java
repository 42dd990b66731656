package org.small.lang.logic.kernel;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.small.lang.model.language.Judgment;
import org.small.lang.model.language.Language;
import org.small.lang.model.language.Rule;
import org.small.lang.model.limit.Limits;
import org.small.lang.model.limit.Work;
import org.small.lang.model.term.Form;
import org.small.lang.model.term.Node;
import org.small.lang.model.term.Operation;
import org.small.lang.model.term.Term;
import org.small.lang.model.term.Terms;
import org.small.lang.model.term.Unknown;
import org.small.lang.model.term.Variable;

/**
 * Proves that the judgments declared `deterministic` are so, by induction on derivations: any two uses of rules on one
 * question exclude each other, or agree if their premises do. A declaration that it cannot prove is not relied on.
 */
public final class Determinism {
    /** Two rules, or one with itself, that may give one question two results. */
    public record Clash(Rule one, Rule other) {}

    private static final Map<Language, Map<Form, Clash>> CLASHES = Collections.synchronizedMap(new WeakHashMap<>());

    /** The proof is made once for all checks, so it goes by the limits of none. */
    private static final Work WORK = Work.uncounted(Limits.STANDARD);

    private final Language language;
    private final Map<Form, Clash> clashes = new HashMap<>();
    private int variables;

    private Determinism(Language language) {
        this.language = language;
    }

    public static boolean holds(Language language, Judgment judgment) {
        return isMeantToBe(judgment) && clash(language, judgment).isEmpty();
    }

    /** Why a judgment that is meant to be deterministic could not be shown to be. */
    public static Optional<Clash> clash(Language language, Judgment judgment) {
        Map<Form, Clash> clashes = CLASHES.get(language);
        if (clashes == null) {
            clashes = new Determinism(language).run();
            CLASHES.put(language, clashes);
        }
        return Optional.ofNullable(clashes.get(judgment.form()));
    }

    /** Two answers to one question of such a judgment are equal. */
    public static Optional<Theorem> sameResult(Kernel kernel, Theorem one, Theorem other) {
        if (one.statement().orElse(null) instanceof Node first
                && other.statement().orElse(null) instanceof Node second
                && first.is(Operation.JUDGE)
                && first.form().equals(second.form())) {
            Judgment judgment = kernel.language().judgment(first);
            Node answer = judgment.answered(first, second);
            if (kernel.proves(one, first) && kernel.proves(other, answer) && holds(kernel.language(), judgment)) {
                Evaluator evaluator = kernel.evaluator();
                Term equal = evaluator.equal(evaluator.value(first), evaluator.value(answer));
                return Optional.of(kernel.theorem(new Proposition.Holds(equal)));
            }
        }
        return Optional.empty();
    }

    /** A judgment that fails takes along those whose proofs rest on it. */
    private Map<Form, Clash> run() {
        int known;
        do {
            known = clashes.size();
            language.vocabulary().judgments().stream()
                    .filter(this::isTrusted)
                    .forEach(judgment -> firstClash(judgment).ifPresent(it -> clashes.put(judgment.form(), it)));
        } while (clashes.size() > known);
        return Map.copyOf(clashes);
    }

    private boolean isTrusted(Judgment judgment) {
        return isMeantToBe(judgment) && !clashes.containsKey(judgment.form());
    }

    /** A shorthand speaks of "the" result, which says as much as the declaration does. */
    private static boolean isMeantToBe(Judgment judgment) {
        return judgment.deterministic() || judgment.shorthand().isPresent();
    }

    private Optional<Clash> firstClash(Judgment judgment) {
        List<Rule> rules = language.rules(judgment.form());
        return IntStream.range(0, rules.size())
                .boxed()
                .flatMap(later ->
                        rules.subList(0, later + 1).stream().map(earlier -> new Clash(earlier, rules.get(later))))
                .filter(pair -> !agree(judgment, use(pair.one()), use(pair.other())))
                .findFirst();
    }

    private RuleUse use(Rule rule) {
        return RuleUse.of(rule, sort -> new Variable("?" + variables++, sort));
    }

    private boolean agree(Judgment judgment, RuleUse first, RuleUse second) {
        RuleUse one = first;
        RuleUse other = second;
        Optional<List<Term>> equal =
                Optional.of(List.of(judgment.question(one.conclusion()), judgment.question(other.conclusion())));
        while (equal.isPresent()) {
            Optional<Map<Term, Term>> values =
                    Unifier.of(equal.get().get(0), equal.get().get(1), language.signature(), WORK.limits());
            if (values.isEmpty()) {
                return true;
            }
            one = one.with(values.get());
            other = other.with(values.get());
            equal = consequences(one, other)
                    .filter(sides -> !sides.get(0).equals(sides.get(1))
                            && sides.stream().noneMatch(it -> it.has(Term.COMPUTATION)))
                    .findFirst();
        }
        return one.conclusion().equals(other.conclusion())
                || exclude(Stream.concat(one.conditions().stream(), other.conditions().stream())
                        .toList());
    }

    /** Pairs of terms that are equal if both rules apply. */
    private Stream<List<Term>> consequences(RuleUse one, RuleUse other) {
        List<List<Term>> equations = Stream.concat(one.conditions().stream(), other.conditions().stream())
                .filter(it -> it.is(Operation.EQUAL) && it.arity() == 2)
                .flatMap(it -> Stream.of(it.arguments(), List.of(it.argument(1), it.argument(0))))
                .toList();
        Stream<List<Term>> calculated = equations.stream()
                .flatMap(left -> equations.stream()
                        .filter(right -> left.get(0).equals(right.get(0)))
                        .map(right -> List.of(left.get(1), right.get(1))));
        Stream<List<Term>> derived = one.premises().stream()
                .filter(it -> isTrusted(language.judgment(it)))
                .flatMap(left -> other.premises().stream()
                        .filter(right -> language.question(left).equals(language.question(right)))
                        .map(right -> List.<Term>of(left, right)));
        return Stream.of(equations.stream(), calculated, derived).flatMap(Function.identity());
    }

    private boolean exclude(List<Node> conditions) {
        Map<Term, Term> arbitrary = new HashMap<>();
        conditions.stream()
                .flatMap(it -> Terms.variables(it).stream())
                .map(Variable.class::cast)
                .forEach(it -> arbitrary.put(it, new Unknown(it.name(), it.sort())));
        return Kernel.of(language, WORK)
                .assuming(conditions.stream()
                        .map(it -> (Node) Terms.substitute(it, arbitrary))
                        .toList())
                .isEmpty();
    }
}
