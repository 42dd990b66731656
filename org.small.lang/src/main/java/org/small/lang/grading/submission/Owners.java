package org.small.lang.grading.submission;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.small.lang.model.limit.Limit;
import org.small.lang.model.limit.Limits;
import org.small.lang.notation.message.Message;

/**
 * Tells whose each file is. Names alone cannot say whether `a/one.txt` and `a/two.txt` are two students' or one's, so
 * there the contents count too: two files that answer the same exercise are rivals, and suggest two students.
 */
final class Owners {
    private final Optional<Layout> named;
    private final Limits limits;
    private final Function<List<Upload>, Set<String>> answered;

    /** Takes the layout if the teacher named it, and what tells which exercises some files answer. */
    Owners(Optional<Layout> named, Function<List<Upload>, Set<String>> answered, Limits limits) {
        this.limits = limits;
        this.named = named;
        this.answered = answered;
    }

    /** Takes the name of the folder or archive that holds the files, and how many archives enclose that one. */
    Roster roster(String source, List<Upload> uploads, int depth) {
        Unwrapped top = Unwrapped.of(uploads);
        if (named.equals(Optional.of(Layout.SINGLE))) {
            return single(source, uploads, top);
        }
        Optional<Roster> download = moodle(uploads)
                .or(() -> canvas(
                        top.inside(),
                        it -> !it.startsSpare() || Character.isLetter(it.path().charAt(0))))
                // A backup that the teacher's editor made repeats the number of an attachment, which no download does.
                .or(() -> canvas(top.inside(), it -> !it.startsSpare()));
        if (download.isPresent()) {
            return download.get();
        }
        List<Upload> unpacked = depth < limits.of(Limit.ARCHIVE_DEPTH) ? top.unpacked(limits) : List.of();
        if (!unpacked.isEmpty()) {
            Roster inner = roster(source, unpacked, depth + 1);
            if (inner.students().size() > 1 || inner.layout() == Layout.MOODLE || inner.layout() == Layout.CANVAS) {
                return inner;
            }
        }
        if (!allows(Layout.PLAIN)) {
            throw new UnclearLayout(
                    Message.of("layout.absent", source, named.orElseThrow().id()));
        }
        List<Student> entries = PlainNames.students(top.inside());
        boolean oneStudent = entries.size() > 1
                ? named.isEmpty() && !areStudents(source, top.folders(), entries)
                : !top.folders().isEmpty();
        return oneStudent
                ? single(source, uploads, top)
                : checked(new Roster(Layout.PLAIN, entries, strayBackups(top.inside())));
    }

    private static List<Message> strayBackups(List<Upload> uploads) {
        return PlainNames.strayBackups(uploads).stream()
                .map(it -> Message.of("layout.backup", it.path()))
                .toList();
    }

    private boolean allows(Layout layout) {
        return named.orElse(layout) == layout;
    }

    private Optional<Roster> moodle(List<Upload> uploads) {
        List<Student> owners =
                uploads.stream().flatMap(it -> MoodleNames.owner(it).stream()).toList();
        if (owners.isEmpty() || !allows(Layout.MOODLE)) {
            return Optional.empty();
        }
        List<Upload> strays = uploads.stream()
                .filter(it -> !it.isFolder() && MoodleNames.owner(it).isEmpty())
                .map(it -> it.named(withoutDownloadFolders(it.path(), uploads)))
                .toList();
        return Optional.of(download(Layout.MOODLE, owners, strays, List.of()));
    }

    /** A folder that holds some of Moodle's files is no student's. */
    private static String withoutDownloadFolders(String path, List<Upload> uploads) {
        for (int end = path.lastIndexOf('/'); end > 0; end = path.lastIndexOf('/', end - 1)) {
            String folder = path.substring(0, end + 1);
            if (uploads.stream()
                    .anyMatch(it -> it.path().startsWith(folder)
                            && MoodleNames.owner(it).isPresent())) {
                return path.substring(folder.length());
            }
        }
        return path;
    }

    private Optional<Roster> canvas(List<Upload> uploads, Predicate<Upload> counts) {
        List<Upload> files = uploads.stream()
                .filter(counts)
                .filter(it -> !it.isFolder() && !PlainNames.isTeachers(it))
                .toList();
        CanvasNames names = new CanvasNames(files);
        Map<Upload, Student> owners = names.owners();
        if (owners.isEmpty() || !allows(Layout.CANVAS) || (named.isEmpty() && !names.fits(files))) {
            return Optional.empty();
        }
        return Optional.of(checked(download(
                Layout.CANVAS,
                files.stream().filter(owners::containsKey).map(owners::get).toList(),
                files.stream().filter(it -> !owners.containsKey(it)).toList(),
                names.warnings())));
    }

    /** The strays are files that the teacher has put beside the site's own. */
    private Roster download(Layout layout, List<Student> owners, List<Upload> strays, List<Message> warnings) {
        List<Student> students = new ArrayList<>(Student.gathered(owners));
        for (Student added : PlainNames.students(strays)) {
            List<Student> crowd = named.isPresent() ? List.of() : crowd(added);
            if (!crowd.isEmpty()) {
                throw new UnclearLayout(Message.of("layout.crowds", crowdWarning(added, crowd), layout.id()));
            }
            students.add(added);
        }
        Map<String, Student> byId = new HashMap<>();
        for (Student student : students) {
            Student other = byId.put(student.id(), student);
            if (other != null) {
                throw new UnclearLayout(Message.of("layout.same-id", student.id(), other.name(), student.name()));
            }
        }
        return new Roster(
                layout,
                students,
                Stream.concat(warnings.stream(), strayBackups(strays).stream()).toList());
    }

    /** Whether these files and folders, all in the given folders, are each a student's, and not all the same one's. */
    private boolean areStudents(String source, List<String> folders, List<Student> entries) {
        List<String> names = entries.stream().map(Student::name).toList();
        if (folders.isEmpty()) {
            if (!names.stream().allMatch(PlainNames::isExercise)) {
                return true;
            }
        } else if (2 * names.stream().filter(PlainNames::isGeneric).count() > names.size()) {
            if (!hasRivals(entries)) {
                return false;
            }
        } else if (folders.stream().allMatch(it -> it.equals(source) || PlainNames.isGeneric(it))
                || hasRivals(entries)) {
            return true;
        } else if (entries.stream().filter(it -> !it.files().isEmpty()).count() <= 1) {
            return false;
        }
        throw new UnclearLayout(Message.of(
                "layout.one-or-many",
                folders.isEmpty() ? source : String.join("/", folders),
                entries.size(),
                Student.examples(entries)));
    }

    private boolean hasRivals(List<Student> entries) {
        Set<String> seen = new HashSet<>();
        for (Student entry : entries) {
            for (String exercise : answered.apply(entry.files())) {
                if (!seen.add(exercise)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** One student, called after the outermost folder or file that could be a person's. */
    private static Roster single(String source, List<Upload> uploads, Unwrapped top) {
        List<Student> entries = PlainNames.students(top.inside());
        List<String> candidates = new ArrayList<>(top.folders());
        candidates.remove(source);
        if (entries.size() == 1) {
            candidates.add(entries.get(0).name());
        }
        String fallback = top.folders().isEmpty() ? source : top.folders().get(0);
        String name = candidates.stream()
                .filter(it -> !PlainNames.isGeneric(it))
                .findFirst()
                .orElse(fallback);
        List<Upload> files = top.folders().isEmpty() ? uploads : Unwrapped.under(fallback, uploads);
        return new Roster(Layout.SINGLE, Student.gathered(List.of(Student.named(name, files))), List.of());
    }

    /** Looks for a student who is really several, such as the folder of one section of the class. */
    private Roster checked(Roster roster) {
        if (named.isPresent()) {
            return roster;
        }
        List<Message> crowds = new ArrayList<>();
        int hidden = 0;
        for (Student student : roster.students()) {
            List<Student> people = crowd(student);
            if (!people.isEmpty()) {
                crowds.add(crowdWarning(student, people));
                hidden += people.size();
            }
            if (hidden >= roster.students().size()) {
                throw new UnclearLayout(Message.of(
                        "layout.crowds", crowds.get(0), roster.layout().id()));
            }
        }
        return new Roster(
                roster.layout(),
                roster.students(),
                Stream.concat(roster.warnings().stream(), crowds.stream()).toList());
    }

    /** The people whom a student's files seem to be of, if they are several. Otherwise none. */
    private List<Student> crowd(Student student) {
        List<Student> people = possiblePeople(student);
        return people.size() > 1 && hasRivals(people) ? people : List.of();
    }

    private static Message crowdWarning(Student student, List<Student> people) {
        return Message.of("layout.crowd", student.name(), Student.examples(people));
    }

    private List<Student> possiblePeople(Student student) {
        Unwrapped own = Unwrapped.of(student.files());
        List<Upload> unpacked = own.unpacked(limits);
        Unwrapped opened = unpacked.isEmpty() ? own : Unwrapped.of(unpacked);
        return PlainNames.students(opened.inside()).stream()
                .filter(it -> !PlainNames.isGeneric(it.name()))
                .toList();
    }
}
