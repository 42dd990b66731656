package org.small.lang.answer.slip;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.small.lang.answer.step.Exercise;
import org.small.lang.answer.step.Namespace;
import org.small.lang.answer.step.Premise;
import org.small.lang.answer.step.Step;
import org.small.lang.model.text.Span;
import org.small.lang.notation.message.Code;
import org.small.lang.notation.source.Snippet;

/** All the repairs that are worth trying for one fault. A mistake of mathematics seldom has any. */
final class Candidates {
    /** These say that the text could not be read as it stands, so a sign may be at fault. */
    private static final Set<Code> UNREAD = EnumSet.of(Code.SYNTAX, Code.UNBALANCED, Code.WRONG_ARROW, Code.NO_RULE);

    private Candidates() {}

    /** Takes the exercises that lie in the surroundings. The likeliest repairs come first. */
    static List<Candidate> of(Surroundings around, List<Exercise> exercises) {
        List<Step> steps = exercises.stream().flatMap(it -> it.steps().stream()).toList();
        List<Premise.Cited> citations = steps.stream().flatMap(Step::citations).toList();
        List<Snippet> labels = exercises.stream()
                .flatMap(it -> it.derivations().stream())
                .flatMap(it -> it.label().stream())
                .toList();
        List<Candidate> found = new ArrayList<>(CitedNames.repairs(around, labels, citations));
        if (!around.fault().isError()) {
            return found;
        }
        List<Span> names = new ArrayList<>();
        labels.forEach(label -> names.add(label.span()));
        citations.forEach(cited -> names.add(cited.label().span()));
        steps.forEach(step -> step.ruleName().ifPresent(name -> names.add(name.span())));
        List<Candidate> words =
                Words.repairs(around, defined(exercises, steps), names).toList();
        List<Candidate> brackets = Brackets.repairs(around).toList();
        found.addAll(brackets);
        found.addAll(words);
        if (UNREAD.contains(around.fault().code())) {
            found.addAll(Signs.repairs(around));
        }
        return found;
    }

    private static Set<String> defined(List<Exercise> exercises, List<Step> steps) {
        Stream<Namespace> spaces = Stream.concat(
                exercises.stream().map(Exercise::names), steps.stream().map(Step::namespace));
        return spaces.distinct()
                .flatMap(it -> it.values().keySet().stream())
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }
}
