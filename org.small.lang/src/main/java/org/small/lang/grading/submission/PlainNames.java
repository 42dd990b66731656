package org.small.lang.grading.submission;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.small.lang.notation.message.Catalogue;

/** Reads the names that people give to files and folders. */
final class PlainNames {
    /** Only a known ending is cut off, or `rossi.ada` and `rossi.ugo` would be one student. */
    private static final Pattern EXTENSION = Pattern.compile("(?i)(?<=.)(\\.(deriv|txt|text|md|markdown|tex|typ|ipynb"
            + "|html?|xml|json|csv|rtf|pdf|docx?|od[tsp]|pages|pptx?|xlsx?|jpe?g|png|gif|bmp|tiff?|heic|webp|svg"
            + "|zip|tar|t?gz|bz2|xz|7z|rar|eml|log|dat|java|py))+$");

    private static final String EXERCISE = "(?:" + words("layout.exercise-words") + ")[ _.-]?\\d{1,2}[a-z]?";
    private static final Pattern EXERCISE_NAME = Pattern.compile("(?iu)" + EXERCISE);
    private static final Pattern EXERCISE_PART =
            Pattern.compile("(?iu)[ _.-]+" + EXERCISE + "$|^" + EXERCISE + "[ _.-]+(?=.)");
    private static final Pattern GENERIC_WORD = Pattern.compile(
            "(" + words("layout.exercise-words") + "|" + words("layout.generic-words") + ")?(\\d{1,2}[a-z]?)?");
    /** The teacher's own files, which she may keep beside the submissions. */
    private static final Pattern TEACHERS = Pattern.compile("(?is)[^/]*\\.(sheet|rules)");

    private PlainNames() {}

    /** A class names its files in its own language, whichever one the teacher reads. */
    private static String words(String key) {
        return Catalogue.LANGUAGES.stream()
                .map(language -> Catalogue.of(language).orElseThrow().text(key).replace(' ', '|'))
                .collect(Collectors.joining("|"));
    }

    /** Whether this names a piece of work or a collection, as `hw1-final` and `submissions` do, and not a person. */
    static boolean isGeneric(String name) {
        return !name.isEmpty()
                && Arrays.stream(name.toLowerCase(Locale.ROOT).split("[^\\p{L}\\d]+"))
                        .allMatch(GENERIC_WORD.asMatchPredicate());
    }

    static boolean isExercise(String name) {
        return EXERCISE_NAME.matcher(name).matches();
    }

    static boolean isTeachers(Upload upload) {
        return TEACHERS.matcher(upload.path()).matches();
    }

    static String stem(String fileName) {
        return EXTENSION
                .matcher(fileName.replaceFirst("(?i)\\.tar\\.gz$", ".tgz"))
                .replaceFirst("");
    }

    /** A student for each file or folder at the top. `ada-es1.txt` and `ada-es2.txt` are both Ada's. */
    static List<Student> students(List<Upload> uploads) {
        Set<String> names = names(uploads);
        List<Student> byName = Student.gathered(uploads.stream()
                .filter(it -> !isTeachers(it)
                        && (!it.startsSpare() || names.contains(owner(it).name())))
                .map(PlainNames::owner)
                .toList());
        List<Student> joined = Student.gathered(
                byName.stream().map(PlainNames::withoutExercise).toList());
        return joined.size() < byName.size() ? joined : byName;
    }

    /** The backups at the top that are of no student's file. */
    static List<Upload> strayBackups(List<Upload> uploads) {
        Set<String> names = names(uploads);
        return uploads.stream()
                .filter(it -> it.startsSpare() && !it.isHidden() && !isTeachers(it.named(original(it.path()))))
                .filter(it -> !names.contains(owner(it).name()))
                .toList();
    }

    private static Set<String> names(List<Upload> uploads) {
        return uploads.stream()
                .filter(it -> !it.startsSpare())
                .map(it -> owner(it).name())
                .collect(Collectors.toSet());
    }

    /** The name of the file that a backup was made of. */
    private static String original(String fileName) {
        return fileName.replaceFirst("(?s)^#(.*)#$", "$1").replaceFirst("(?i)(~|\\.(bak|orig))$", "");
    }

    private static Student owner(Upload upload) {
        String[] parts = upload.path().split("/", 2);
        return Student.named(
                parts.length > 1 ? parts[0] : stem(original(parts[0])), List.of(upload.named(parts[parts.length - 1])));
    }

    private static Student withoutExercise(Student student) {
        return Student.named(EXERCISE_PART.matcher(student.name()).replaceFirst(""), student.files());
    }
}
