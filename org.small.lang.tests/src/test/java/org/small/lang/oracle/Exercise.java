package org.small.lang.oracle;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One file for Small to check. */
record Exercise(Language language, List<Term> assumptions, List<Claim> claims) {
    String text() {
        List<Term> terms = new ArrayList<>(assumptions);
        claims.forEach(claim -> terms.addAll(claim.terms()));
        Stream<Term> declarations = terms.stream()
                .flatMap(term -> term.names().stream())
                .distinct()
                .filter(name -> !name.sort().isStore())
                .map(name -> name.sort().of(name));
        String assumed = Stream.concat(declarations, assumptions.stream())
                .map(it -> "assume " + Printer.text(it) + "\n")
                .collect(Collectors.joining());
        return "use " + language.name() + "\n" + assumed + "\n" + Claim.textOf(claims) + "\n";
    }

    /** Why the file must not be called correct, if the oracle can show that it must not. */
    Optional<String> refute(Interpreter interpreter) {
        return plainlyHasNoModel(interpreter)
                ? Optional.of("the assumptions have no model")
                : Claim.refuteAny(claims, assumptions, interpreter);
    }

    /** No finite range has a phrase for each behaviour, so of arbitrary phrases only an outright clash counts. */
    private boolean plainlyHasNoModel(Interpreter interpreter) {
        boolean clash = assumptions.stream()
                .anyMatch(it -> it.is(Operator.YIELDS) && assumptions.contains(Operator.STUCK.of(it.part(0))));
        List<Term> ofValues =
                assumptions.stream().takeWhile(it -> !hasArbitraryPhrase(it)).toList();
        return clash
                || Stream.of(Range.NARROW, Range.WIDE)
                        .noneMatch(range -> Models.in(range, interpreter).mayExtend(Map.of(), ofValues));
    }

    static boolean hasArbitraryPhrase(Term term) {
        return term.names().stream().anyMatch(name -> name.sort().isPhrase());
    }

    /** The exercises that lack one assumption, or one rule of a language that is not bundled. */
    List<Exercise> smaller() {
        List<Exercise> smaller = new ArrayList<>();
        Lists.withoutOne(assumptions).forEach(fewer -> smaller.add(new Exercise(language, fewer, claims)));
        if (language.ruleFile().isPresent()) {
            Lists.withoutOne(language.rules())
                    .forEach(fewer -> smaller.add(new Exercise(language.withRules(fewer), assumptions, claims)));
        }
        return smaller;
    }
}
