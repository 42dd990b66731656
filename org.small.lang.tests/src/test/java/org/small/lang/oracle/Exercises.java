package org.small.lang.oracle;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.small.lang.oracle.Claim.Case;
import org.small.lang.oracle.Claim.Difference;
import org.small.lang.oracle.Claim.Fact;
import org.small.lang.oracle.Claim.Quoted;
import org.small.lang.oracle.Claim.Sameness;
import org.small.lang.oracle.Term.Name;

/** Draws exercises in one language: right ones, and ones that are right only in a part of what they assume. */
final class Exercises {
    /** What an exercise is about. */
    enum Kind {
        STEP,
        STUCK,
        REMARK,
        EQUIVALENCE,
        HINTED_EQUIVALENCE,
        DIFFERENCE,
        EQUATION
    }

    private static final int MOST_CASES = 7;
    private static final int TRIES = 12;

    private final Subject subject;
    private final Interpreter interpreter;
    private final Dice dice;
    private final Small small;

    Exercises(Subject subject, Interpreter interpreter, Dice dice, Small small) {
        this.subject = subject;
        this.interpreter = interpreter;
        this.dice = dice;
        this.small = small;
    }

    /** Nothing, if the draw led nowhere. */
    Optional<Exercise> draw(Kind kind) {
        try {
            return switch (kind) {
                case STEP -> step(Operator.YIELDS);
                case STUCK -> step(Operator.STUCK);
                case REMARK -> remark();
                case EQUIVALENCE -> equivalence();
                case HINTED_EQUIVALENCE -> hintedEquivalence();
                case DIFFERENCE -> difference();
                case EQUATION -> Optional.of(new Equations(interpreter, dice).draw());
            };
        } catch (Undecided undecided) {
            return Optional.empty();
        }
    }

    private Optional<Exercise> step(Operator outcome) {
        for (int i = 0; i < TRIES; i++) {
            List<Term> about = List.of(subject.question());
            Formulas formulas = subject.formulasAbout(about);
            List<Term> assumptions = assumptions(formulas, dice.below(2));
            Trace trace = trace(model(assumptions, about));
            Fact claim = trace.claim(about.get(0));
            if (claim.formula().is(outcome)) {
                return exercise(Lists.join(assumptions, blurred(trace.conditions(), formulas)), claim);
            }
        }
        return Optional.empty();
    }

    /** A formula that is true in the few models that were tried. The assumptions may have none. */
    private Optional<Exercise> remark() {
        Formulas formulas = subject.formulasAbout(List.of());
        List<Term> assumptions = assumptions(formulas, 1 + dice.below(3));
        for (int i = 0; i < TRIES; i++) {
            Term assumed = dice.pick(assumptions);
            Term remark = dice.oneOf(formulas.formula(1), formulas.testWithin(assumed));
            if (!isJudgment(assumed) && dice.oneIn(3)) {
                remark = formulas.near(assumed);
            }
            if (seemsTrue(remark, assumptions)) {
                return exercise(assumptions, new Fact(remark), subject.axiom());
            }
        }
        return exercise(assumptions, subject.axiom());
    }

    private boolean seemsTrue(Term formula, List<Term> assumptions) {
        return Stream.generate(() -> model(assumptions, List.of(formula)))
                .limit(2)
                .allMatch(model -> interpreter.evaluator().isTrue(formula, model));
    }

    /** Adds a case for a model that has none, until all have one. A model where the sides differ may get none. */
    private Optional<Exercise> equivalence() {
        List<Term> sides = sides(false);
        Formulas formulas = subject.formulasAbout(sides);
        List<Term> assumptions = assumptions(formulas, dice.below(2));
        if (dice.oneIn(2)) {
            assumptions = Lists.join(assumptions, blurred(whereSidesAgree(sides, assumptions), formulas));
        }
        List<Case> cases = new ArrayList<>();
        Sameness proof = new Sameness(sides.get(0), sides.get(1), cases);
        boolean avoidsDifferences = dice.oneIn(2);
        Predicate<Map<Name, Term>> needsCase =
                model -> !proof.covers(model, interpreter) && !(avoidsDifferences && differ(sides, model));
        while (cases.size() < MOST_CASES) {
            Optional<Map<Name, Term>> model = Models.drawn(dice, interpreter).find(assumptions, sides, needsCase);
            if (model.isEmpty()) {
                break;
            }
            Trace trace = trace(model.get());
            List<Claim> claims = sides.stream().<Claim>map(trace::claim).toList();
            cases.add(new Case(trace.conditions(), claims));
        }
        if (cases.size() > 1 && dice.oneIn(3)) {
            Case changed = cases.remove(dice.below(cases.size()));
            if (!dice.oneIn(3)) {
                cases.add(new Case(blurred(changed.conditions(), formulas), changed.claims()));
            }
        }
        // A case with no condition has no heading, and would read as a part of the one above it.
        cases.sort(Comparator.comparing(it -> !it.conditions().isEmpty()));
        return exercise(assumptions, proof);
    }

    /** Small's own proof, under assumptions that are then blurred. */
    private Optional<Exercise> hintedEquivalence() {
        List<Term> sides = sides(false);
        Formulas formulas = subject.formulasAbout(sides);
        List<Term> assumptions =
                dice.oneIn(2) ? whereSidesAgree(sides, List.of()) : assumptions(formulas, dice.below(3));
        Function<String, Claim> proof = text ->
                new Sameness(sides.get(0), sides.get(1), List.of(new Case(List.of(), List.of(new Quoted(text)))));
        return exercise(assumptions, proof.apply(""))
                .flatMap(small::hint)
                .flatMap(hint -> exercise(blurred(assumptions, formulas), proof.apply(hint)));
    }

    /** Derives from a particular model, which may be none of the assumptions', or from all in which a trace holds. */
    private Optional<Exercise> difference() {
        List<Term> sides = sides(true);
        if (sides.stream().anyMatch(Exercise::hasArbitraryPhrase)) {
            // No finite range can show that two arbitrary phrases never differ.
            return Optional.empty();
        }
        Formulas formulas = subject.formulasAbout(sides);
        List<Term> assumptions = assumptions(formulas, dice.below(3));
        if (assumptions.stream().anyMatch(Exercise::hasArbitraryPhrase)) {
            return Optional.empty();
        }
        Map<Name, Term> model = Models.drawn(dice, interpreter)
                .find(dice.oneIn(3) ? List.of() : assumptions, sides, it -> differ(sides, it))
                .orElseGet(() -> model(List.of(), sides));
        Map<Name, Term> chosen = dice.oneIn(2) ? model : Map.of();
        Trace trace = trace(model);
        List<Claim> claims = sides.stream()
                .<Claim>map(side -> trace.claim(side.replace(chosen)))
                .toList();
        return exercise(
                Lists.join(assumptions, blurred(trace.conditions(), formulas)),
                new Difference(sides.get(0), sides.get(1), claims));
    }

    /** Two questions that differ, or agree, in a model that is drawn, if a few tries find such. */
    private List<Term> sides(boolean differing) {
        List<Term> sides;
        int tries = 0;
        do {
            Term question = subject.question();
            sides = List.of(question, subject.alike(question));
        } while (++tries < TRIES && !isWorthProving(sides, differing));
        return sides;
    }

    private boolean isWorthProving(List<Term> sides, boolean differing) {
        Map<Name, Term> model = model(List.of(), sides);
        return differ(sides, model) == differing
                && !interpreter.evaluator().isTrue(Operator.STUCK.of(sides.get(0)), model);
    }

    private List<Term> whereSidesAgree(List<Term> sides, List<Term> assumptions) {
        Trace trace = trace(Models.drawn(dice, interpreter)
                .find(assumptions, sides, model -> !differ(sides, model))
                .orElseGet(() -> model(assumptions, sides)));
        sides.forEach(trace::claim);
        return trace.conditions();
    }

    private List<Term> assumptions(Formulas formulas, int count) {
        List<Term> assumptions = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            assumptions.add(dice.oneIn(4) ? judgment(formulas) : formulas.formula(dice.below(3)));
        }
        return assumptions;
    }

    /** What a question does in some model, or nearly that. */
    private Term judgment(Formulas formulas) {
        Term question = subject.question();
        Term judgment =
                trace(model(List.of(), List.of(question))).claim(question).formula();
        if (!question.names().containsAll(judgment.names()) || dice.oneIn(4)) {
            // A number gets the name that other formulas are about.
            Sort sort = Printer.arrow(question).result();
            return Operator.YIELDS.of(question, sort.name(sort.isStore() || sort.isPhrase() ? "9" : ""));
        }
        return judgment.is(Operator.YIELDS) && dice.oneIn(3)
                ? Operator.YIELDS.of(question, formulas.slip(judgment.part(1)))
                : judgment;
    }

    /** The conditions, or these with one dropped or changed. One that may introduce a name stays. */
    private List<Term> blurred(List<Term> conditions, Formulas formulas) {
        List<Term> blurred = withoutImplied(conditions);
        if (blurred.isEmpty() || dice.oneIn(4)) {
            return blurred;
        }
        int index = dice.below(blurred.size());
        Term condition = blurred.get(index);
        if (Interpreter.introduced(condition, Set.of()).isEmpty()) {
            blurred.remove(index);
            if (!isJudgment(condition) && !dice.oneIn(4)) {
                blurred.add(index, formulas.near(condition));
            }
        }
        return blurred;
    }

    /** To blur a condition that the others imply would change nothing. */
    private List<Term> withoutImplied(List<Term> conditions) {
        List<Term> kept = new ArrayList<>(conditions);
        for (Term condition : conditions) {
            List<Term> others = new ArrayList<>(kept);
            others.remove(condition);
            boolean implied = Interpreter.introduced(condition, Set.of()).isEmpty()
                    && !isJudgment(condition)
                    && new Fact(condition).refute(others, interpreter).isEmpty();
            kept = implied ? others : kept;
        }
        return kept;
    }

    /** A model of the assumptions, or if they have none, any values. */
    private Map<Name, Term> model(List<Term> assumptions, List<Term> about) {
        Models models = Models.drawn(dice, interpreter);
        return models.find(assumptions, about, model -> true)
                .or(() -> models.find(List.of(), Lists.join(assumptions, about), model -> true))
                .orElseThrow();
    }

    private boolean differ(List<Term> sides, Map<Name, Term> model) {
        return Claim.differ(sides.get(0), sides.get(1), model, interpreter);
    }

    private static boolean isJudgment(Term term) {
        return term.is(Operator.YIELDS) || term.is(Operator.STUCK);
    }

    private Trace trace(Map<Name, Term> model) {
        return new Trace(interpreter, dice, model);
    }

    private Optional<Exercise> exercise(List<Term> assumptions, Claim... claims) {
        return Optional.of(new Exercise(subject.language(), assumptions, List.of(claims)));
    }
}
