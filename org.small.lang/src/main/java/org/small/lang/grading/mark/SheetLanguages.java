package org.small.lang.grading.mark;

import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.small.lang.answer.layout.BlockCutter;
import org.small.lang.grading.sheet.Question;
import org.small.lang.grading.sheet.Sheet;
import org.small.lang.notation.source.Snippet;
import org.small.lang.rules.load.LoadedLanguage;

/** An answer is in the language of its heading's exercise; else in the sheet's language that it names, or the first. */
record SheetLanguages(Sheet sheet) implements BlockCutter.LanguageLookup {

    @Override
    public Optional<LoadedLanguage> at(Optional<Snippet> use, Optional<Snippet> exercise) {
        return exercise.flatMap(name -> first(it -> Question.key(it.id()).equals(Question.key(name.text()))))
                .or(() -> use.flatMap(name ->
                        first(it -> it.given().language().language().name().equalsIgnoreCase(name.text()))))
                .or(() -> first(it -> true));
    }

    @Override
    public Set<String> givenNames(Optional<Snippet> exercise) {
        return sheet.questions().stream()
                .filter(it -> exercise.isEmpty()
                        || Question.key(it.id())
                                .equals(Question.key(exercise.get().text())))
                .flatMap(it -> it.given().names().keySet().stream())
                .collect(Collectors.toSet());
    }

    private Optional<LoadedLanguage> first(Predicate<Question> test) {
        return sheet.questions().stream()
                .filter(test)
                .findFirst()
                .map(it -> it.given().language());
    }
}
