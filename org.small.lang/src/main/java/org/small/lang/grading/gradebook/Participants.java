package org.small.lang.grading.gradebook;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.small.lang.grading.submission.MoodleNames;
import org.small.lang.grading.submission.Student;

/** Finds whose submission each row of Moodle's worksheet is about. Where that is not certain, it is nobody's. */
final class Participants {
    /** The name and the group are empty where the worksheet has none. */
    record Participant(String number, String name, String group) {}

    private final Map<String, List<Participant>> byGroup = new HashMap<>();
    private final Map<String, List<Participant>> byNumber = new HashMap<>();
    private final Map<Set<String>, List<Participant>> byName = new HashMap<>();
    private final Map<Participant, List<Student>> claims = new HashMap<>();

    Participants(List<Participant> participants, List<Student> students) {
        for (Participant participant : participants) {
            add(byGroup, MoodleNames.key(participant.group()), participant);
            add(byNumber, participant.number(), participant);
            add(byName, words(participant.name()), participant);
        }
        byGroup.remove("");
        byName.remove(Set.of());
        for (Student student : students) {
            behind(student).forEach(participant -> add(claims, participant, student));
        }
    }

    private static <K, V> void add(Map<K, List<V>> lists, K key, V value) {
        lists.computeIfAbsent(key, unused -> new ArrayList<>()).add(value);
    }

    Optional<Student> submissionOf(Participant participant) {
        List<Student> students = claims.getOrDefault(participant, List.of());
        return students.size() == 1 ? Optional.of(students.get(0)) : Optional.empty();
    }

    boolean isContested(Participant participant) {
        return claims.getOrDefault(participant, List.of()).size() > 1;
    }

    private List<Participant> behind(Student student) {
        // A group's folder has the group's number, which may be some participant's too.
        List<Participant> members = byGroup.get(MoodleNames.key(student.name()));
        if (members != null) {
            return members.stream().map(Participant::group).distinct().count() == 1 ? members : List.of();
        } else if (student.site() == Student.Site.MOODLE) {
            return byNumber.getOrDefault(student.id(), List.of()).stream()
                    .filter(it -> isNamedIn(student.name(), it))
                    .toList();
        }
        List<Participant> namesakes = byName.getOrDefault(words(student.name()), List.of());
        return namesakes.size() == 1 ? namesakes : List.of();
    }

    /** A site may add a user name to the folder's name, and before Moodle 4.1 it starts with the group's. */
    private static boolean isNamedIn(String folder, Participant participant) {
        Set<String> inFolder = words(folder);
        boolean anonymous = participant.name().isEmpty()
                || MoodleNames.isAnonymous(participant.name().replaceFirst("\\s*\\d+$", ""));
        if (MoodleNames.isAnonymous(folder.replaceFirst("(?s).*-", ""))) {
            return true;
        } else if (anonymous) {
            return participant.group().isEmpty()
                    || MoodleNames.key(folder).startsWith(MoodleNames.key(participant.group()) + "-");
        }
        return inFolder.containsAll(words(participant.name()));
    }

    private static Set<String> words(String name) {
        return Arrays.stream(MoodleNames.key(name).toLowerCase(Locale.ROOT).split("[^\\p{L}\\p{M}\\d]+"))
                .filter(word -> !word.isEmpty())
                .collect(Collectors.toSet());
    }
}
