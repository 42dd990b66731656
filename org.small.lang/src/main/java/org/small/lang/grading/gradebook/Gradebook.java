package org.small.lang.grading.gradebook;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.small.lang.grading.sheet.Sheet;
import org.small.lang.grading.submission.Student;

/**
 * A class's marks.
 *
 * @param pages where each student's feedback page is, relative to the results; empty if none are written
 */
public record Gradebook(Sheet sheet, List<Grade> grades, Map<Student, String> pages) {
    private static final int LONGEST_PAGE_NAME = 60;

    /** Names that are safe, and distinct, on every file system. */
    static Map<Student, String> pageNames(List<Student> students) {
        Map<Student, String> names = new HashMap<>();
        Set<String> taken = new HashSet<>();
        for (Student student : students) {
            String full = student.id().equals(student.name()) ? student.id() : student.name() + " " + student.id();
            String plain = Normalizer.normalize(full, Normalizer.Form.NFKD)
                    .replaceAll("\\p{M}", "")
                    .toLowerCase(Locale.ROOT)
                    .replaceAll("[^a-z0-9]+", "-")
                    .replaceAll("^-|-$", "")
                    .replaceFirst("^(|con|prn|aux|nul|com\\d|lpt\\d)$", "student$1");
            String base = plain.substring(0, Math.min(plain.length(), LONGEST_PAGE_NAME));
            String name = base;
            for (int copy = 2; !taken.add(name); copy++) {
                name = base + "-" + copy;
            }
            names.put(student, "feedback/" + name + ".html");
        }
        return names;
    }

    String page(Grade grade) {
        return pages.getOrDefault(grade.student(), "");
    }

    List<Grade> from(Student.Site site) {
        return grades.stream().filter(grade -> grade.student().site() == site).toList();
    }

    public List<Grade> byHand() {
        return grades.stream().filter(Grade::isByHand).toList();
    }
}
