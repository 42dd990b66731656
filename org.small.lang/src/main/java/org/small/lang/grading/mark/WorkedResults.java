package org.small.lang.grading.mark;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.small.lang.answer.read.Findings;
import org.small.lang.answer.read.Given;
import org.small.lang.answer.step.Exercise;
import org.small.lang.answer.step.Fact;
import org.small.lang.answer.step.Step;
import org.small.lang.answer.written.Section;
import org.small.lang.model.term.Choices;
import org.small.lang.model.term.Kinds;
import org.small.lang.model.term.Node;
import org.small.lang.model.term.Operation;
import org.small.lang.model.term.Term;
import org.small.lang.model.term.Terms;
import org.small.lang.notation.syntax.Token;
import org.small.lang.notation.syntax.Tokenizer;
import org.small.lang.notation.syntax.Tree;

/**
 * Tells whether a result is worked out. `7` and `σ[7/x]` are. `15 div 2` is not, and nor is a name for it, unless an
 * equation of the answer says what it comes to.
 */
final class WorkedResults {
    private final Given given;
    private final Part part;
    private final Exercise exercise;
    private final Set<String> names;
    private final Map<String, Optional<Tree>> definitions = new HashMap<>();

    /** The definitions and sides of equations that have been followed, and whether each is worked out. */
    private final Map<Tree, Boolean> known = new HashMap<>();

    /** Takes the step whose result is in question. */
    WorkedResults(Given given, Part part, Exercise exercise, Step step) {
        this.given = given;
        this.part = part;
        this.exercise = exercise;
        this.names = step.namespace().values().keySet();
    }

    boolean isWorkedOut(Tree tree) {
        Optional<String> name = tree.word().map(Token::key).filter(names::contains);
        if (name.isPresent()) {
            return isNameWorkedOut(name.get(), tree.term());
        } else if (Choices.alternatives(tree.term()).stream().allMatch(this::isCalculation)) {
            return hasWorkedEqual(side -> side.term().equals(tree.term()));
        }
        return tree.readings().stream()
                .anyMatch(reading -> reading.children().stream().allMatch(this::isWorkedOut));
    }

    /** States and words are written with operations, and what depends on an arbitrary value cannot be finished. */
    private boolean isCalculation(Term term) {
        return term instanceof Node node
                && node.form().operation().computes()
                && !node.is(Operation.CONCATENATE)
                && exercise.values()
                        .quietly(term)
                        .filter(value -> value.isConcrete() && !isState(value))
                        .isPresent();
    }

    private static boolean isState(Term value) {
        return Kinds.of(value) == Kinds.TABLE || Kinds.of(value) == Kinds.STACK;
    }

    private boolean isNameWorkedOut(String name, Term value) {
        Predicate<Tree> isName = side -> side.word().filter(it -> it.is(name)).isPresent();
        if (isGiven(name, value) || hasWorkedEqual(isName)) {
            return true;
        }
        boolean simple = Terms.parts(value).isEmpty() && !isState(value);
        Optional<Tree> definition = definitions.computeIfAbsent(name, this::definition);
        if (!value.isConcrete()) {
            return definition.map(this::follow).orElse(true);
        } else if (simple) {
            // `let n = 3 + 4` also reads as a phrase, which is not the number that the name stands for here.
            return definition
                    .filter(it -> Choices.alternatives(it.term()).contains(value))
                    .filter(this::follow)
                    .isPresent();
        }
        return definition
                .map(this::follow)
                .orElseGet(() -> equations(isName).findAny().isEmpty());
    }

    /** An answer may give one of the sheet's names another value. */
    private boolean isGiven(String name, Term value) {
        return given.names().getOrDefault(name, List.of()).stream()
                .anyMatch(meaning ->
                        !Collections.disjoint(Choices.alternatives(meaning.term()), Choices.alternatives(value)));
    }

    /** The value of the name's `let`, as it is written. */
    private Optional<Tree> definition(String name) {
        Section section = part.section();
        return Stream.concat(section.ownLets().stream(), section.inheritedLets().stream())
                .filter(let -> Tokenizer.key(let.name().text()).equals(name))
                .findFirst()
                .flatMap(let -> given.parse(let, section, exercise.values(), new Findings(part.document())));
    }

    private boolean hasWorkedEqual(Predicate<Tree> isWanted) {
        List<Tree> others = equations(isWanted)
                .flatMap(equation -> equation.sides().stream())
                .filter(isWanted.negate())
                .toList();
        return others.stream().anyMatch(this::follow);
    }

    private boolean follow(Tree side) {
        // Equations may lead in a circle, so a side counts as not worked out while it is being followed.
        if (known.putIfAbsent(side, false) == null) {
            known.put(side, isWorkedOut(side));
        }
        return known.get(side);
    }

    private Stream<Fact> equations(Predicate<Tree> isSide) {
        return exercise.steps().stream()
                .flatMap(step -> step.facts().stream())
                .filter(fact -> fact.isEquation() && fact.sides().stream().anyMatch(isSide));
    }
}
