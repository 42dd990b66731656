package org.small.lang.grading.mark;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.small.lang.answer.read.Section;
import org.small.lang.check.Checker;
import org.small.lang.check.Verdict;
import org.small.lang.grading.sheet.Points;
import org.small.lang.grading.sheet.Question;
import org.small.lang.grading.sheet.Sheet;
import org.small.lang.grading.sheet.Task;
import org.small.lang.model.text.Source;
import org.small.lang.notation.message.Diagnostic;
import org.small.lang.notation.message.Message;
import org.small.lang.notation.source.Document;

/** One submission on its way through: which part answers which exercise, and what needs a person. */
final class Grading {
    private final Checker checker;
    private final Sheet sheet;
    private final Set<Message> byHand;
    private final List<Part> parts = new ArrayList<>();

    Grading(Checker checker, Sheet sheet, List<Source> files, List<Message> unread) {
        this.checker = checker;
        this.sheet = sheet;
        this.byHand = new LinkedHashSet<>(unread);
        files.forEach(this::split);
    }

    private void split(Source file) {
        try {
            Document document = Document.of(file);
            List<Section> sections = checker.sections(document);
            boolean headed =
                    sections.stream().anyMatch(section -> section.name().isPresent());
            sections.stream()
                    .flatMap(section -> section.name().isPresent()
                            ? Stream.of(section)
                            : section.whereLabelsRestart(document).stream())
                    .map(section -> new Part(document, section, section.name().map(name -> Question.key(name.text()))))
                    .filter(part -> !part.isBlank() && !(headed && part.isTitle()))
                    .forEach(parts::add);
        } catch (RuntimeException failure) {
            byHand.add(Message.of("hand.file", file.name(), Checker.reason(failure)));
        }
    }

    boolean hasAnswerIn(Source file) {
        return parts.stream().anyMatch(part -> part.source().equals(file));
    }

    /** The file with what looks like prose made into comments; the same file, if it has none. */
    Source withoutProse(Source file) {
        int[] lines = parts.stream()
                .filter(part -> part.source().equals(file))
                .flatMapToInt(Part::proseLines)
                .distinct()
                .sorted()
                .toArray();
        StringBuilder text = new StringBuilder();
        int copied = 0;
        for (int line : lines) {
            text.append(file.text(), copied, file.line(line).start()).append("// ");
            copied = file.line(line).start();
        }
        return lines.length == 0
                ? file
                : new Source(file.name(), text + file.text().substring(copied));
    }

    Marks run() {
        Set<String> keys = sheet.questions().stream()
                .map(question -> Question.key(question.id()))
                .collect(Collectors.toSet());
        List<Part> loose = parts.stream()
                .filter(part -> part.heading().filter(keys::contains).isEmpty())
                .toList();
        List<List<Reading>> readings = sheet.questions().stream()
                .map(question -> readings(question, loose))
                .toList();
        boolean anyUnanswered = readings.stream().anyMatch(List::isEmpty);
        for (Part part : loose) {
            List<Reading> claims = readings.stream()
                    .flatMap(List::stream)
                    .filter(reading -> reading.part().equals(part))
                    .toList();
            int attempts = claims.stream()
                    .mapToInt(reading -> reading.attempts().size())
                    .sum();
            if (claims.isEmpty()) {
                byHand.add(Message.of(
                        "hand.unmatched",
                        part.source().name(),
                        part.firstLines().findFirst().orElseThrow()));
            } else if (anyUnanswered
                    && attempts > 0
                    && claims.stream().allMatch(reading -> reading.derivations() > attempts)) {
                byHand.add(Message.of("hand.partly-matched", part.source().name()));
            }
        }
        boolean anyUnread = !byHand.isEmpty();
        List<Mark> marks = IntStream.range(0, readings.size())
                .mapToObj(i -> mark(sheet.questions().get(i), readings.get(i), anyUnread))
                .toList();
        return new Marks(marks, List.copyOf(byHand));
    }

    /** The parts under the exercise's heading; else those in a file named after it; and any that have its goal. */
    private List<Reading> readings(Question question, List<Part> loose) {
        String key = Question.key(question.id());
        List<Part> headed = parts.stream()
                .filter(part -> part.heading().filter(key::equals).isPresent())
                .toList();
        List<Reading> readings = new ArrayList<>(headed.stream()
                .map(part -> Reading.of(question, part, true, checker))
                .toList());
        for (Part part : loose) {
            boolean named = headed.isEmpty() && part.heading().isEmpty() && part.isInFileFor(key);
            Reading reading = Reading.of(question, part, named, checker);
            if (named || !reading.attempts().isEmpty()) {
                readings.add(reading);
            }
        }
        return readings;
    }

    /** Takes whether the submission has something that could not be read or matched, which may be the answer. */
    private Mark mark(Question question, List<Reading> readings, boolean anyUnread) {
        Optional<Credit> counted = Credit.ofAttempts(readings.stream()
                .flatMap(reading -> reading.attempts().stream())
                .toList());
        Credit credit = counted.orElse(Credit.none(readings.isEmpty() ? "mark.unanswered" : "mark.other-goal"));
        List<Mark.Answered> answers =
                readings.stream().map(reading -> reading.answered(credit)).toList();
        List<Diagnostic> findings = answers.stream()
                .flatMap(answer -> answer.report().diagnostics().stream())
                .toList();
        List<Message> doubts = new ArrayList<>();
        findings.stream()
                .filter(it -> isDoubt(it, question, credit))
                .findFirst()
                .ifPresent(it -> doubts.add(
                        Message.of("place.line", it.source().name(), it.start().line(), it.message())));
        if (counted.isEmpty()) {
            misplaced(question)
                    .ifPresent(part -> doubts.add(
                            Message.of("hand.misplaced", part.source().name(), question.id())));
        }
        if (counted.isEmpty() && !readings.isEmpty() && question.task() instanceof Task.Complete) {
            doubts.add(Message.of("hand.no-rule", question.id()));
        }
        byHand.addAll(doubts);
        Verdict verdict = readings.isEmpty() && anyUnread ? Verdict.UNREADABLE : Verdict.of(findings, false);
        boolean wrong =
                verdict == Verdict.INCOMPLETE && (credit.flawed() || (counted.isEmpty() && !readings.isEmpty()));
        return new Mark(
                question,
                Points.of(credit.share(), question.points()),
                credit.share() == 1 ? Verdict.CORRECT : wrong ? Verdict.INCORRECT : verdict,
                !doubts.isEmpty() || (anyUnread && credit.share() == 0),
                credit.reasons(),
                answers);
    }

    /** Whether a finding says that points were lost for what Small could not read or decide, which may be right. */
    private static boolean isDoubt(Diagnostic finding, Question question, Credit credit) {
        return switch (finding.code()) {
            case UNDECIDED -> credit.share() < 1 && !credit.flawed();
            case SYNTAX, UNDECLARED ->
                credit.share() == 0 || (credit.share() < 1 && question.task() instanceof Task.Evaluate);
            default -> finding.code().isUnreadable();
        };
    }

    /** A part under another exercise's heading that would earn points for this one. */
    private Optional<Part> misplaced(Question question) {
        return parts.stream()
                .filter(part -> part.heading()
                        .filter(key -> !key.equals(Question.key(question.id())))
                        .isPresent())
                .filter(part -> Reading.of(question, part, false, checker).attempts().stream()
                        .anyMatch(it -> it.share() > 0))
                .findFirst();
    }
}
