package org.small.lang.grading.submission;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the names in Moodle's download. */
public final class MoodleNames {
    private static final Pattern PATH =
            Pattern.compile("(?s)(?:^|/)(?<name>[^/]+?)(?:_(?<id>\\d+))?_assignsubmission_[a-z]+(?:_?/|_)(?<file>.*)");
    /** What Moodle strips from a file's name. Of `&`, which it first writes as in HTML, it leaves `amp;`. */
    private static final Pattern STRIPPED = Pattern.compile("amp;|[\\p{Cntrl}&<>\"`|':\\\\/]");

    private MoodleNames() {}

    static Optional<Student> owner(Upload upload) {
        Matcher path = PATH.matcher(upload.path());
        if (!path.find() || isCopy(upload, path.start("name"))) {
            return Optional.empty();
        }
        return Optional.of(new Student(
                Student.Site.MOODLE,
                Objects.requireNonNullElse(path.group("id"), path.group("name")),
                path.group("name"),
                false,
                List.of(upload.named(path.group("file")))));
    }

    /** Whether the entry is in a hidden folder, or is what an editor saved of one: `#name#`. */
    private static boolean isCopy(Upload entry, int nameStart) {
        String path = entry.path();
        return entry.named(path.substring(0, nameStart)).isHidden()
                || (path.startsWith("#", nameStart) && path.endsWith("#"));
    }

    /** The same for a name as the worksheet writes it and as a file's name holds it. */
    public static String key(String name) {
        return STRIPPED.matcher(name).replaceAll("").replaceAll("[_\\s]+", " ").strip();
    }

    /** Whether this is what Moodle calls everyone while marking is anonymous. */
    public static boolean isAnonymous(String name) {
        return name.matches("Participant|Partecipante");
    }
}
