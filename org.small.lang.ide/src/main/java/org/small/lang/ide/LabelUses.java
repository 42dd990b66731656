package org.small.lang.ide;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.small.lang.answer.step.Derivation;
import org.small.lang.answer.step.Exercise;
import org.small.lang.answer.step.Premise;
import org.small.lang.answer.step.Step;
import org.small.lang.model.language.RuleNames;
import org.small.lang.model.text.Edit;
import org.small.lang.model.text.Span;
import org.small.lang.notation.message.Catalogue;
import org.small.lang.notation.source.Snippet;

/** The places where an exercise writes its labels, and their renaming. */
final class LabelUses {

    private static final Pattern NAME = Pattern.compile("[\\p{L}\\d][\\p{L}\\d_.'-]{0,40}");

    private LabelUses() {}

    /** The heads of derivations and the citations, in the order of the text. */
    static Stream<Snippet> all(Exercise exercise) {
        Set<Span> rules = exercise.steps().stream().map(Step::ruleSpan).collect(Collectors.toSet());
        return Stream.concat(
                        exercise.derivations().stream().flatMap(it -> it.label().stream()),
                        exercise.citations().map(Premise.Cited::label))
                .filter(label -> !rules.contains(label.span()))
                .sorted(Comparator.comparing(label -> label.span().start()));
    }

    static boolean same(Snippet label, String other) {
        return RuleNames.key(label.text()).equals(RuleNames.key(other));
    }

    static Optional<Derivation> target(Exercise exercise, Snippet label) {
        return exercise.derivations().stream()
                .filter(it -> it.label().filter(own -> same(own, label.text())).isPresent())
                .findFirst();
    }

    static List<Snippet> at(CheckedDerivations file, int offset) {
        List<Snippet> labels =
                file.exerciseAt(offset).stream().flatMap(LabelUses::all).toList();
        return labels.stream()
                .filter(label -> label.span().holds(offset))
                .limit(1)
                .flatMap(chosen -> labels.stream().filter(label -> same(label, chosen.text())))
                .toList();
    }

    static Renaming rename(CheckedDerivations file, int offset, String typed, Catalogue catalogue) {
        List<Snippet> uses = at(file, offset);
        String name = typed.strip().replaceFirst("^\\((.*)\\)$", "$1");
        if (uses.isEmpty()) {
            return new Renaming.Refused(catalogue.text("rename.no-label"));
        }
        Exercise exercise = file.exerciseAt(offset).orElseThrow();
        if (!NAME.matcher(name).matches()) {
            return new Renaming.Refused(catalogue.text("rename.spelling", name));
        } else if (exercise.language().language().rule(name).isPresent()
                || all(exercise).anyMatch(label -> same(label, name) && !uses.contains(label))) {
            return new Renaming.Refused(catalogue.text("rename.taken", name));
        }
        // Only names like d1 may go without their colon.
        List<Edit> plain = uses.stream().map(use -> new Edit(use.span(), name)).toList();
        List<Edit> withColons = Stream.concat(plain.stream(), uses.stream().flatMap(use -> colon(use).stream()))
                .toList();
        return Stream.of(plain, withColons)
                .filter(edits -> Formatting.meansTheSame(
                        file, Edit.apply(edits, file.source().text())))
                .<Renaming>map(Renaming.Done::new)
                .findFirst()
                .orElse(new Renaming.Refused(catalogue.text("rename.changes", name)));
    }

    private static Optional<Edit> colon(Snippet use) {
        String text = use.document().source().text();
        Matcher bare =
                Pattern.compile(" *\\)(?! *:)").matcher(text).region(use.span().end(), text.length());
        return bare.lookingAt() ? Optional.of(new Edit(new Span(bare.end(), bare.end()), ":")) : Optional.empty();
    }
}
