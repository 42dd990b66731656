package org.small.lang.grading.submission;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * A student or a group, with what they handed in.
 *
 * @param id as the site knows them; the name, where the site gives no number
 * @param late whether the names of their files say so
 */
public record Student(Site site, String id, String name, boolean late, List<Upload> files) {
    public static final Comparator<Student> BY_NAME = Comparator.comparing((Student it) -> sortKey(it.name()))
            .thenComparing(Student::id)
            .thenComparing(Student::site);

    private static final int EXAMPLES = 3;

    /** Whose naming a submission follows. */
    public enum Site {
        FOLDER,
        MOODLE,
        CANVAS
    }

    /** A student who is known only by the name of a file or a folder. */
    public static Student named(String name, List<Upload> files) {
        return new Student(Site.FOLDER, name, name, false, files);
    }

    /** Takes a student for each file, and gives each student once, with all their files. */
    static List<Student> gathered(List<Student> perFile) {
        Map<List<Object>, List<Student>> byOwner = new LinkedHashMap<>();
        for (Student one : perFile) {
            byOwner.computeIfAbsent(List.of(one.site, one.id, one.name), unused -> new ArrayList<>())
                    .add(one);
        }
        return byOwner.values().stream().map(Student::joined).toList();
    }

    private static Student joined(List<Student> same) {
        List<Upload> files = same.stream()
                .flatMap(it -> it.files.stream())
                .filter(it -> !it.isFolder() && !it.isLitter())
                .toList();
        Student first = same.get(0);
        return new Student(first.site, first.id, first.name, same.stream().anyMatch(Student::late), files);
    }

    /** The first few names, for a message. */
    public static String examples(List<Student> students) {
        List<String> first =
                students.stream().limit(EXAMPLES).map(Student::name).toList();
        return String.join(", ", first) + (students.size() > EXAMPLES ? ", …" : "");
    }

    private static String sortKey(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .toLowerCase(Locale.ROOT);
    }

    /** Whether they are known only by a name such as `hw1`, which the next student's file may have too. */
    public boolean isNameless() {
        return site == Site.FOLDER && PlainNames.isGeneric(name);
    }

    public boolean isNumbered() {
        return id.matches("\\d+");
    }
}
