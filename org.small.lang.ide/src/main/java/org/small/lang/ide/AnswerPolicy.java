package org.small.lang.ide;

import com.google.common.base.Suppliers;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.small.lang.answer.step.Exercise;
import org.small.lang.grading.sheet.Policy;
import org.small.lang.grading.sheet.Question;
import org.small.lang.grading.sheet.Sheets;
import org.small.lang.notation.source.SourceFiles;

/** Tells where the fixes that give answers away are forbidden, by a sheet beside the file or a starter's comment. */
final class AnswerPolicy {

    private final CheckedDerivations file;
    private final Supplier<Set<String>> forbidden;

    AnswerPolicy(CheckedDerivations file, Tools tools) {
        this.file = file;
        this.forbidden = Suppliers.memoize(() -> tools.buffers().in(file.folder(), FileKind.SHEET).stream()
                .flatMap(sheet ->
                        tools.buffers().read(sheet, tools.languages().limits()) instanceof SourceFiles.Read read
                                ? Stream.of(read.source())
                                : Stream.empty())
                // Loading a sheet solves it, which is too slow to do for each one that happens to lie here.
                .filter(source -> source.text().contains("answer"))
                .flatMap(source ->
                        tools.sheets().load(source, Optional.of(file.folder())) instanceof Sheets.Loaded loaded
                                ? loaded.sheet().questions().stream()
                                : Stream.empty())
                .filter(question -> !question.policy().answerFixes())
                .map(question -> Question.key(question.id()))
                .collect(Collectors.toSet()));
    }

    /** An answer with no heading could be to any exercise. */
    boolean allowsAnswers(int offset) {
        Optional<Exercise> exercise = file.exerciseAt(offset);
        boolean marked = file.document().plain().comments().stream()
                .filter(comment -> file.source().text(comment).strip().equals(Policy.NO_ANSWERS))
                .map(comment -> file.exerciseAt(comment.start()))
                .anyMatch(its -> its.flatMap(Exercise::name).equals(exercise.flatMap(Exercise::name))
                        || its.flatMap(Exercise::name).isEmpty());
        return !marked
                && exercise.flatMap(Exercise::name)
                        .map(name -> !forbidden.get().contains(Question.key(name)))
                        .orElseGet(() -> forbidden.get().isEmpty());
    }
}
