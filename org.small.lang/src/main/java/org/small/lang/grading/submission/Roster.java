package org.small.lang.grading.submission;

import java.util.List;
import org.small.lang.notation.message.Message;

/**
 * The students that a folder or an archive holds, in the order of their names.
 *
 * @param warnings about names that could also be read in another way
 */
public record Roster(Layout layout, List<Student> students, List<Message> warnings) {
    public Roster {
        students = students.stream().sorted(Student.BY_NAME).toList();
    }
}
