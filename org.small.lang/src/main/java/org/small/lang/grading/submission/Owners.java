package org.small.lang.grading.submission;

import java.text.Normalizer;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Tells from a file's path whose it is. */
final class Owners {
    private static final Pattern MOODLE = Pattern.compile(
            "(?s)(?:[^/]*/)??(?<name>[^/]+?)(?:_(?<id>\\d+))?_assignsubmission_[a-z]+(?:_?/|_)(?<file>.*)");
    private static final Pattern CANVAS =
            Pattern.compile("(?s)(?:(?i:late_)?(?<anonymous>anon_[^_/]+)|(?<name>[^_/]*)_(?i:late_)?(?<id>\\d+))"
                    + "_(?:\\d+_|(?=(?:text|link)\\.html$))(?<file>[^/]+)");
    private static final Pattern EXTENSION = Pattern.compile("(?i)(?<=.)(\\.deriv)?\\.[^.]*$");
    /** The teacher's own files, which she may keep beside the submissions. */
    private static final Pattern TEACHERS = Pattern.compile("(?is)[^/]*\\.(sheet|rules)");

    private Owners() {}

    static List<Student> students(List<Upload> uploads) {
        // One plain name may look like Canvas's by chance.
        boolean canvas = 2
                        * uploads.stream()
                                .filter(it -> CANVAS.matcher(it.path()).matches())
                                .count()
                > uploads.size();
        boolean moodle =
                uploads.stream().anyMatch(it -> MOODLE.matcher(it.path()).matches());
        Map<List<Object>, List<Student>> byOwner = uploads.stream()
                .flatMap(upload -> moodle(upload)
                        .or(() -> canvas ? canvas(upload) : Optional.empty())
                        .or(() -> (moodle && upload.isFolder())
                                        || TEACHERS.matcher(upload.path()).matches()
                                ? Optional.empty()
                                : Optional.of(plain(upload)))
                        .stream())
                .collect(Collectors.groupingBy(it -> List.of(it.site(), it.id())));
        return byOwner.values().stream()
                .map(same -> new Student(
                        same.get(0).site(),
                        same.get(0).id(),
                        same.get(0).name(),
                        same.stream()
                                .flatMap(it -> it.files().stream())
                                .filter(it -> !it.isFolder() && !it.isLitter())
                                .toList()))
                .sorted(Comparator.comparing((Student it) -> sortKey(it.name()))
                        .thenComparing(Student::id)
                        .thenComparing(Student::site))
                .toList();
    }

    private static String sortKey(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .toLowerCase(Locale.ROOT);
    }

    private static Optional<Student> moodle(Upload upload) {
        return Optional.of(MOODLE.matcher(upload.path()))
                .filter(Matcher::matches)
                .map(it -> new Student(
                        Student.Site.MOODLE,
                        Objects.requireNonNullElse(it.group("id"), it.group("name")),
                        it.group("name"),
                        List.of(upload.named(it.group("file")))));
    }

    private static Optional<Student> canvas(Upload upload) {
        return Optional.of(CANVAS.matcher(upload.path()))
                .filter(Matcher::matches)
                .map(it -> new Student(
                        Student.Site.CANVAS,
                        Objects.requireNonNullElse(it.group("id"), it.group("anonymous")),
                        Objects.requireNonNullElse(it.group("name"), it.group("anonymous")),
                        List.of(upload.named(it.group("file")))));
    }

    private static Student plain(Upload upload) {
        String[] parts = upload.path().split("/", 2);
        String id = parts.length > 1 ? parts[0] : EXTENSION.matcher(parts[0]).replaceFirst("");
        return new Student(Student.Site.FOLDER, id, id, List.of(upload.named(parts[parts.length - 1])));
    }
}
