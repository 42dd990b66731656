package org.small.lang.grading.submission;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.small.lang.notation.message.Message;

/**
 * Reads the names in Canvas's download: `name[_LATE]_user_attachment_file`. A name may end in a number and a file's
 * name may start with one, so `team_1_101_9001_a.txt` has two readings. The rest of the download chooses between them.
 */
final class CanvasNames {
    private static final String REST = "_(?:(?<attachment>[1-9]\\d*)_|(?=(?:text|link)\\.html$))(?<file>.+)";
    private static final String USER = "_(?<late>(?i:late)_)?(?<id>[1-9]\\d*)";
    private static final Pattern ANONYMOUS =
            Pattern.compile("(?s)(?<late>(?i:late)_)?(?<id>(?<name>anon_[^_/]+))" + REST);
    private static final Pattern SHORT_NAME = Pattern.compile("(?s)(?<name>[^/]*?)" + USER + REST);
    private static final Pattern NUMBERED_NAME = Pattern.compile("(?s)(?<name>[^/]*?_\\d+)" + USER + REST);

    private static final String YEAR = "20\\d\\d";
    private static final String DAY = "[0-3]?\\d";
    private static final Pattern DATE = Pattern.compile("(?s)[^/]*_("
            + String.join(
                    "|",
                    YEAR + "_" + DAY,
                    DAY + "_" + YEAR,
                    DAY + "_" + DAY + "_\\d\\d",
                    YEAR + "[01]\\d[0-3]\\d_\\d{1,6}")
            + ")_.*");
    private static final Pattern TEAM_NUMBER = Pattern.compile("\\d\\d?|" + YEAR);

    /** One way to read a path. The attachment is empty for a text or a link. */
    private record Reading(Upload upload, Student owner, String attachment) {
        /** The numbers of one download are about equally long. */
        int distanceFrom(Reading other) {
            return Math.abs(owner.id().length() - other.owner.id().length())
                    + Math.abs(attachment.length() - other.attachment.length());
        }

        String entry() {
            return upload.path().split("/", 2)[0];
        }
    }

    /** The two are the same for a path with one reading. */
    private record Choice(Reading shortName, Reading numberedName) {}

    private final List<Reading> readings;
    private final List<Message> warnings = new ArrayList<>();

    CanvasNames(List<Upload> uploads) {
        List<Choice> choices =
                uploads.stream().flatMap(upload -> choice(upload).stream()).toList();
        Optional<Reading> model = choices.stream()
                .filter(it -> it.shortName().equals(it.numberedName()))
                .map(Choice::shortName)
                .filter(it -> !it.attachment().isEmpty())
                .findFirst();
        List<Reading> likely = choices.stream().map(it -> likelier(it, model)).toList();
        List<Reading> allShort = choices.stream().map(Choice::shortName).toList();
        List<Reading> allNumbered = choices.stream().map(Choice::numberedName).toList();
        readings = List.of(likely, allShort, allNumbered).stream()
                .filter(CanvasNames::isConsistent)
                .findFirst()
                .orElse(likely);
        if (model.isEmpty() && readings.equals(allShort) && isConsistent(allNumbered)) {
            choices.stream()
                    .filter(it -> !it.shortName().equals(it.numberedName()) && isPlausible(it.numberedName()))
                    .limit(1)
                    .map(Choice::shortName)
                    .forEach(it -> warnings.add(
                            Message.of("layout.two-ids", it.entry(), it.owner().id())));
        }
    }

    private static Optional<Choice> choice(Upload upload) {
        Optional<Reading> anonymous = read(ANONYMOUS, upload);
        if (anonymous.isPresent()) {
            return anonymous.map(it -> new Choice(it, it));
        }
        return read(SHORT_NAME, upload).map(first -> {
            String longer = first.owner().name() + "_" + first.owner().id();
            Optional<Reading> second =
                    read(NUMBERED_NAME, upload).filter(it -> it.owner().name().equals(longer));
            return new Choice(first, second.orElse(first));
        });
    }

    private static Optional<Reading> read(Pattern form, Upload upload) {
        Matcher path = form.matcher(upload.path());
        if (!path.matches()) {
            return Optional.empty();
        }
        Student owner = new Student(
                Student.Site.CANVAS,
                path.group("id"),
                path.group("name"),
                path.group("late") != null,
                List.of(upload.named(path.group("file"))));
        return Optional.of(new Reading(
                upload, owner, Optional.ofNullable(path.group("attachment")).orElse("")));
    }

    private static Reading likelier(Choice choice, Optional<Reading> model) {
        Reading first = choice.shortName();
        Reading second = choice.numberedName();
        int gain = model.filter(it -> !second.attachment().isEmpty())
                .map(it -> first.distanceFrom(it) - second.distanceFrom(it))
                .orElse(0);
        if (gain != 0) {
            return gain > 0 ? second : first;
        }
        return TEAM_NUMBER.matcher(first.owner().id()).matches() && isPlausible(second) ? second : first;
    }

    /** A site has more attachments than users. */
    private static boolean isPlausible(Reading reading) {
        return reading.attachment().isEmpty()
                || reading.attachment().length() >= reading.owner().id().length();
    }

    /** In a real download a user has one name, and an attachment is one file. */
    private static boolean isConsistent(List<Reading> readings) {
        Map<String, String> names = new HashMap<>();
        Map<String, String> attachments = new HashMap<>();
        for (Reading reading : readings) {
            Student owner = reading.owner();
            boolean oneName =
                    names.computeIfAbsent(owner.id(), unused -> owner.name()).equals(owner.name());
            boolean oneFile = reading.attachment().isEmpty()
                    || attachments
                            .computeIfAbsent(reading.attachment(), unused -> reading.entry())
                            .equals(reading.entry());
            if (!oneName || !oneFile) {
                return false;
            }
        }
        return true;
    }

    /** Takes all the files. A plain name may look like Canvas's by chance, above all if it holds a date. */
    boolean fits(List<Upload> uploads) {
        boolean dates =
                readings.stream().allMatch(it -> DATE.matcher(it.entry()).matches())
                        && readings.stream().noneMatch(CanvasNames::hasLongNumbers);
        boolean people = readings.stream()
                .anyMatch(it -> !PlainNames.isGeneric(it.owner().name()));
        return 2 * readings.size() > uploads.size() && isConsistent(readings) && !dates && people;
    }

    /** Whether neither number could be part of a date or a time. */
    private static boolean hasLongNumbers(Reading reading) {
        return !reading.owner().id().matches("\\d\\d?|20\\d\\d(\\d{4})?")
                && reading.attachment().length() > 2;
    }

    /** The owner of each file that is named in Canvas's way. */
    Map<Upload, Student> owners() {
        Map<Upload, Student> owners = new HashMap<>();
        readings.forEach(it -> owners.put(it.upload(), it.owner()));
        return owners;
    }

    List<Message> warnings() {
        return warnings;
    }
}
