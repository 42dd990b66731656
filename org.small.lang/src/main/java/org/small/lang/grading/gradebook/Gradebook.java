package org.small.lang.grading.gradebook;

import java.text.Normalizer;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.small.lang.grading.sheet.Sheet;
import org.small.lang.grading.submission.Student;

/**
 * A class's marks.
 *
 * @param pages the feedback pages, by their students' ids
 * @param assignment the heading of the column in Canvas's gradebook, if the teacher gave one
 */
record Gradebook(Sheet sheet, List<Grade> grades, Map<String, PageFile> pages, Optional<String> assignment) {
    private static final int LONGEST_PAGE_NAME = 60;

    /** A page's path in the results, and whether it shows the mark that the student has now. */
    record PageFile(String name, boolean current) {}

    /** Adds names that are safe, and distinct, on every file system. */
    static void addPageNames(List<Student> students, Map<String, PageFile> pages) {
        Set<String> taken = pages.values().stream().map(PageFile::name).collect(Collectors.toCollection(HashSet::new));
        for (Student student : students) {
            String full = student.id().equals(student.name()) ? student.id() : student.name() + " " + student.id();
            String plain = Normalizer.normalize(full, Normalizer.Form.NFKD)
                    .replaceAll("\\p{M}", "")
                    .toLowerCase(Locale.ROOT)
                    .replaceAll("[^a-z0-9]+", "-")
                    .replaceAll("^-|-$", "")
                    .replaceFirst("^(|con|prn|aux|nul|com\\d|lpt\\d)$", "student$1");
            String base = "feedback/" + plain.substring(0, Math.min(plain.length(), LONGEST_PAGE_NAME));
            String name = base + ".html";
            for (int copy = 2; !taken.add(name); copy++) {
                name = base + "-" + copy + ".html";
            }
            pages.put(student.id(), new PageFile(name, true));
        }
    }

    /** Empty if the student has none. */
    String page(Grade grade) {
        return pageFile(grade).name();
    }

    boolean hasOutdatedPage(Grade grade) {
        return !pageFile(grade).current();
    }

    private PageFile pageFile(Grade grade) {
        return pages.getOrDefault(grade.student().id(), new PageFile("", true));
    }

    /** Late work and drafts. */
    List<Grade> remarked() {
        return grades.stream().filter(grade -> !grade.remarks().isEmpty()).toList();
    }

    List<Grade> from(Student.Site site) {
        return grades.stream().filter(grade -> grade.student().site() == site).toList();
    }

    List<Grade> byHand() {
        return grades.stream().filter(Grade::isByHand).toList();
    }
}
