package org.small.lang.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pcollections.HashTreePMap;
import org.pcollections.PMap;
import org.small.lang.answer.read.Findings;
import org.small.lang.answer.step.Claim;
import org.small.lang.answer.step.Derivation;
import org.small.lang.answer.step.Premise;
import org.small.lang.answer.step.Step;
import org.small.lang.logic.kernel.Evaluator;
import org.small.lang.logic.kernel.Kernel;
import org.small.lang.logic.reason.Values;
import org.small.lang.model.limit.Budget;
import org.small.lang.model.limit.Limit;
import org.small.lang.model.term.Choices;
import org.small.lang.model.term.Hole;
import org.small.lang.model.term.Kinds;
import org.small.lang.model.term.Node;
import org.small.lang.model.term.Operation;
import org.small.lang.model.term.Term;
import org.small.lang.model.term.Terms;
import org.small.lang.model.term.Variable;
import org.small.lang.notation.message.Code;

/**
 * Settles on one reading of each ambiguous claim, such as 2 + 3 + 8 or a bare arrow, so that the derivation is
 * valid if any reading makes it so. Premises first narrow the readings of their conclusions; then each
 * conclusion picks one, and hands it down. Nothing here is trusted: the kernel checks what comes out.
 */
final class Disambiguation {
    /** Readings for the rule's variables, and the pattern that each premise was matched with. */
    private record Solution(PMap<Term, Term> variables, PMap<Claim, Node> roles) {}

    private final Values values;
    private final Kernel kernel;
    private final Findings findings;
    private final Forests forests;
    private final Set<Step> ambiguous = new HashSet<>();

    Disambiguation(Values values, Findings findings) {
        this.values = values;
        this.kernel = values.kernel();
        this.findings = findings;
        this.forests = new Forests(kernel.evaluator());
    }

    void settle(List<Derivation> citersFirst) {
        for (int i = citersFirst.size() - 1; i >= 0; i--) {
            Derivation derivation = citersFirst.get(i);
            for (int s = derivation.steps().size() - 1; s >= 0; s--) {
                narrow(derivation.steps().get(s));
                link(derivation, s);
            }
        }
        for (Derivation derivation : citersFirst) {
            for (int s = 0; s < derivation.steps().size(); s++) {
                Step step = derivation.steps().get(s);
                if (!link(derivation, s)) {
                    findings.add(step, step.claim().span(), Code.BROKEN_CHAIN.with());
                }
                step.forEach(this::pick);
            }
        }
    }

    /** Makes a step start with the reading that the one before it ends with. Gives false if none is shared. */
    private boolean link(Derivation derivation, int index) {
        Step step = derivation.steps().get(index);
        if (index == 0 || !derivation.continuesChain(step) || !ambiguous.contains(step)) {
            return true;
        }
        Claim before = derivation.steps().get(index - 1).claim();
        if (!before.term().is(Operation.JUDGE) || !step.claim().term().is(Operation.JUDGE)) {
            return true;
        }
        List<Integer> outputs = kernel.language().judgment((Node) before.term()).outputs();
        List<Integer> inputs =
                kernel.language().judgment((Node) step.claim().term()).inputs();
        for (int i = 0; i < inputs.size() && inputs.size() == outputs.size(); i++) {
            Node left = (Node) before.term();
            Node right = (Node) step.claim().term();
            Optional<Term> shared = forests.meet(left.argument(outputs.get(i)), right.argument(inputs.get(i)));
            if (shared.isEmpty()) {
                return false;
            }
            before.settle(left.with(outputs.get(i), shared.get()));
            step.claim().settle(right.with(inputs.get(i), shared.get()));
        }
        return true;
    }

    private void narrow(Step step) {
        for (Premise premise : step.premises()) {
            Claim claim = premise.claim();
            if (premise instanceof Premise.Nested nested) {
                narrow(nested.step());
            } else if (premise instanceof Premise.Cited cited
                    && (claim.term().has(Term.CHOICE) || !claim.isWritten())) {
                conclusions(cited)
                        .flatMap(it -> forests.meet(claim.term(), it.term()).stream())
                        .findFirst()
                        .ifPresent(claim::settle);
            } else if (premise instanceof Premise.Automatic && claim.term().has(Term.CHOICE)) {
                keepTrueReadings(claim);
            }
        }
        if (step.claim().term().has(Term.CHOICE)) {
            ambiguous.add(step);
            if (Choices.alternatives(step.claim().term()).get(0).is(Operation.STUCK)) {
                keepTrueReadings(step.claim());
            }
            List<Term> narrowed = solutions(step).stream()
                    .flatMap(it -> reading(step.rule().orElseThrow().conclusion(), step.claim(), it).stream())
                    .toList();
            if (!narrowed.isEmpty()) {
                step.claim().settle(join(narrowed));
            }
        }
    }

    /** Keeps a judgment's own form outermost where it can, so that a chain can reach its arguments. */
    private static Term join(List<Term> judgments) {
        Term joined = Choices.of(judgments);
        List<Term> readings = Choices.alternatives(joined);
        Node first = (Node) readings.get(0);
        if (readings.size() == 1
                || readings.stream().anyMatch(it -> !((Node) it).form().equals(first.form()))) {
            return joined;
        }
        return new Node(
                first.form(),
                IntStream.range(0, first.arity())
                        .mapToObj(i -> Choices.of(readings.stream()
                                .map(it -> ((Node) it).argument(i))
                                .toList()))
                        .toList());
    }

    private static Stream<Claim> conclusions(Premise.Cited cited) {
        return cited.steps().map(Step::claim);
    }

    private void keepTrueReadings(Claim claim) {
        List<Term> holding = Values.readings(claim.term()).stream()
                .filter(it -> SearchCheck.holds((Node) it, values))
                .toList();
        if (!holding.isEmpty()) {
            claim.settle(Choices.of(holding));
        }
    }

    private void pick(Step step) {
        List<Claim> claims = Stream.concat(
                        Stream.of(step.claim()), step.premises().stream().map(Premise::claim))
                .toList();
        if (claims.stream().anyMatch(claim -> claim.term().has(Term.CHOICE))) {
            List<Term> before = claims.stream().map(Claim::term).toList();
            List<Solution> solutions = solutions(step);
            Consumer<Solution> adopt = solution -> {
                IntStream.range(0, claims.size()).forEach(i -> claims.get(i).settle(before.get(i)));
                adopt(solution);
                claims.forEach(claim -> claim.settle(Choices.first(claim.term())));
            };
            boolean valid = solutions.stream().anyMatch(solution -> {
                adopt.accept(solution);
                return new RuleFit(step, step.rule().orElseThrow(), step.premises(), kernel)
                        .find()
                        .isPresent();
            });
            if (!valid) {
                adopt.accept(
                        solutions.isEmpty()
                                ? new Solution(HashTreePMap.empty(), HashTreePMap.empty())
                                : solutions.get(0));
            }
        }
        for (Premise premise : step.premises()) {
            if (premise instanceof Premise.Cited cited) {
                conclusions(cited)
                        .filter(it -> it.term().has(Term.CHOICE))
                        .forEach(it ->
                                forests.meet(it.term(), cited.claim().term()).ifPresent(it::settle));
            }
        }
    }

    private void adopt(Solution solution) {
        PMap<Term, Term> single = solution.variables();
        for (Map.Entry<Term, Term> variable : solution.variables().entrySet()) {
            single = single.plus(variable.getKey(), Choices.first(variable.getValue()));
        }
        Solution picked = new Solution(single, solution.roles());
        solution.roles()
                .forEach((claim, pattern) -> reading(pattern, claim, picked).ifPresent(claim::settle));
    }

    private Optional<Term> reading(Node pattern, Claim claim, Solution solution) {
        return forests.meet(claim.term(), skeleton(pattern, solution.variables()))
                .filter(Node.class::isInstance);
    }

    /** The pattern with its variables put in, and holes for what has to be worked out. */
    private static Term skeleton(Term pattern, Map<Term, Term> variables) {
        if (pattern instanceof Variable) {
            return variables.getOrDefault(pattern, Hole.HOLE);
        }
        return Evaluator.isArbitrary(pattern) ? Hole.HOLE : Terms.map(pattern, part -> skeleton(part, variables));
    }

    /** The ways in which the shapes fit the rule, with as few of its premises left out as can be. */
    private List<Solution> solutions(Step step) {
        List<Solution> found = new ArrayList<>();
        step.rule().ifPresent(rule -> {
            Budget budget = new Budget(Limit.MATCHING);
            for (int skips = 0; found.isEmpty() && skips <= rule.judgments().size(); skips++) {
                int allowed = skips;
                unify(
                        rule.conclusion(),
                        step.claim().term(),
                        HashTreePMap.empty(),
                        variables -> assign(
                                step,
                                rule.judgments(),
                                allowed,
                                new Solution(variables, HashTreePMap.singleton(step.claim(), rule.conclusion())),
                                solution -> {
                                    budget.spend();
                                    found.add(solution);
                                }));
            }
        });
        return found;
    }

    private void assign(Step step, List<Node> wanted, int skips, Solution solution, Consumer<Solution> then) {
        if (wanted.isEmpty()) {
            then.accept(solution);
            return;
        }
        List<Node> rest = wanted.subList(1, wanted.size());
        // Unused premises go first, so that one premise serves twice only if it has to.
        step.premises().stream()
                .map(Premise::claim)
                .sorted(Comparator.comparing(solution.roles()::containsKey))
                .forEach(claim -> unify(
                        wanted.get(0),
                        claim.term(),
                        solution.variables(),
                        variables -> assign(
                                step,
                                rest,
                                skips,
                                new Solution(variables, solution.roles().plus(claim, wanted.get(0))),
                                then)));
        if (skips > 0) {
            assign(step, rest, skips - 1, solution, then);
        }
    }

    private void unify(Term pattern, Term forest, PMap<Term, Term> variables, Consumer<PMap<Term, Term>> then) {
        if (forest instanceof Hole || Evaluator.isArbitrary(pattern)) {
            then.accept(variables);
        } else if (pattern instanceof Variable variable) {
            List<Term> fitting = Choices.alternatives(forest).stream()
                    .filter(it -> Kinds.of(it) == Kinds.NONE
                            || kernel.language().signature().hasKind(variable.sort(), Kinds.of(it)))
                    .toList();
            if (!fitting.isEmpty()) {
                Term narrowed = fitting.size() == Choices.alternatives(forest).size() ? forest : Choices.of(fitting);
                forests.meet(variables.getOrDefault(variable, Hole.HOLE), narrowed)
                        .ifPresent(it -> then.accept(variables.plus(variable, it)));
            }
        } else if (pattern instanceof Node node && node.has(Term.VARIABLE)) {
            Choices.alternatives(forest).stream()
                    .filter(it -> it instanceof Node other && other.form().equals(node.form()))
                    .forEach(it -> unifyAll(node.arguments(), ((Node) it).arguments(), variables, then));
        } else if (forests.meet(skeleton(pattern, variables), forest).isPresent()) {
            then.accept(variables);
        }
    }

    private void unifyAll(
            List<Term> patterns, List<Term> terms, PMap<Term, Term> variables, Consumer<PMap<Term, Term>> then) {
        if (patterns.isEmpty()) {
            then.accept(variables);
        } else {
            unify(
                    patterns.get(0),
                    terms.get(0),
                    variables,
                    more -> unifyAll(patterns.subList(1, patterns.size()), terms.subList(1, terms.size()), more, then));
        }
    }
}
