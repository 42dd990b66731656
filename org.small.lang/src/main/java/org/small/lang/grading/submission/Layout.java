package org.small.lang.grading.submission;

import java.util.Locale;

/** How the names in a folder or an archive tell whose each file is. */
public enum Layout {
    /** `Name_4821_assignsubmission_file/…` */
    MOODLE,
    /** `name_3107_88214_…` */
    CANVAS,
    /** A file or a subfolder for each student. */
    PLAIN,
    /** All the files are one student's. */
    SINGLE;

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
