package org.small.lang.grading.submission;

import java.util.List;

/**
 * A student or a group, with what they handed in.
 *
 * @param id as the site knows them; the name, where the site gives no number
 */
public record Student(Site site, String id, String name, List<Upload> files) {
    /** Whose naming a submission follows. */
    public enum Site {
        FOLDER,
        MOODLE,
        CANVAS
    }

    public boolean isNumbered() {
        return id.matches("\\d+");
    }
}
