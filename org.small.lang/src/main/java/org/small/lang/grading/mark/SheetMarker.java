package org.small.lang.grading.mark;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.small.lang.answer.layout.BlockCutter;
import org.small.lang.check.Checker;
import org.small.lang.check.Verdict;
import org.small.lang.grading.sheet.Points;
import org.small.lang.grading.sheet.Question;
import org.small.lang.grading.sheet.Sheet;
import org.small.lang.model.limit.Work;
import org.small.lang.model.text.Source;
import org.small.lang.notation.message.Diagnostic;
import org.small.lang.notation.message.Message;
import org.small.lang.notation.source.Document;

/** Marks one submission: it finds the parts that answer each exercise, and what needs a person. */
final class SheetMarker {
    private final Checker checker;
    private final Sheet sheet;
    private final Set<Message> byHand;
    private final List<AnswerFile> files = new ArrayList<>();
    private final List<Part> parts = new ArrayList<>();

    SheetMarker(Checker checker, Sheet sheet, List<Source> texts, List<Message> unread, Work work) {
        this.checker = checker;
        this.sheet = sheet;
        this.byHand = new LinkedHashSet<>(unread);
        LinkedFiles.answers(sheet, texts, work).forEach(text -> split(text, work));
    }

    private void split(Source text, Work work) {
        try {
            AnswerFile file = new AnswerFile(BlockCutter.cut(Document.of(text, work), new SheetLanguages(sheet)));
            file.parts().stream()
                    .filter(part -> !part.isBlank() && !(file.hasHeadings() && part.isTitle()))
                    .forEach(parts::add);
            files.add(file);
        } catch (RuntimeException failure) {
            byHand.add(Message.of("hand.file", text.name(), Checker.reason(failure)));
        }
    }

    Marks run() {
        List<Part> loose = parts.stream()
                .filter(part -> sheet.questions().stream().noneMatch(part::hasHeadingOf))
                .toList();
        List<Response> responses = sheet.questions().stream()
                .map(question -> response(question, loose))
                .toList();
        // Prose may be an answer in words, which matters only while there is something left to earn.
        boolean anyLost = responses.stream().anyMatch(Response::lostPoints);
        loose.stream()
                .filter(part -> anyLost || part.section().hasWork())
                .forEach(part -> unplaced(part, responses).ifPresent(byHand::add));
        boolean anyUnread = !byHand.isEmpty();
        Referrals referrals = new Referrals(checker, sheet, files, parts, responses);
        List<Mark> marks = new ArrayList<>();
        for (Response response : responses) {
            // Whatever is missing may be in the text that is on the list already, so that needs no second reason.
            Optional<Message> reason = referrals.reason(response, !anyUnread);
            reason.ifPresent(byHand::add);
            marks.add(mark(response, reason.isPresent(), anyUnread));
        }
        return new Marks(List.copyOf(marks), List.copyOf(byHand));
    }

    /** The parts under the exercise's heading; else those in a file named after it; and any that have its goal. */
    private Response response(Question question, List<Part> loose) {
        List<Part> headed =
                parts.stream().filter(part -> part.hasHeadingOf(question)).toList();
        List<CheckedPart> answers = new ArrayList<>();
        headed.forEach(part -> answers.add(checked(question, part, true)));
        for (Part part : loose) {
            boolean named =
                    headed.isEmpty() && part.heading().isEmpty() && part.isInFileFor(Question.key(question.id()));
            CheckedPart checked = checked(question, part, named);
            if (named || !checked.attempts().isEmpty()) {
                answers.add(checked);
            }
        }
        answers.replaceAll(answer -> answer.withSlips(question, checker));
        return Response.of(question, answers);
    }

    /** A repeated `prove` line goes on with the proof if that makes it whole. Otherwise it starts another attempt. */
    private CheckedPart checked(Question question, Part part, boolean meant) {
        return part.withProofsJoined()
                .map(joined -> CheckedPart.of(question, joined, meant, checker))
                .filter(joined -> Credit.ofAttempts(joined.attempts())
                        .filter(it -> it.share() == 1)
                        .isPresent())
                .map(joined -> new CheckedPart(part, meant, joined.report(), joined.attempts()))
                .orElseGet(() -> CheckedPart.of(question, part, meant, checker));
    }

    /** Why a part without a known heading needs a person: no exercise took it, or some of it is left over. */
    private static Optional<Message> unplaced(Part part, List<Response> responses) {
        List<CheckedPart> uses = responses.stream()
                .flatMap(response -> response.parts().stream())
                .filter(checked -> checked.part().equals(part))
                .toList();
        if (uses.isEmpty()) {
            int line = part.firstLines().findFirst().orElseThrow();
            return Optional.of(Message.of("hand.unmatched", part.source().name(), line));
        }
        int attempts = uses.stream().mapToInt(it -> it.attempts().size()).sum();
        boolean leftOver = attempts > 0 && uses.stream().allMatch(it -> it.derivations() > attempts);
        return leftOver && responses.stream().anyMatch(Response::isMissing)
                ? Optional.of(Message.of("hand.partly-matched", part.source().name()))
                : Optional.empty();
    }

    /** Takes whether a whole file or part could not be read or placed, which may be the answer to any exercise. */
    private static Mark mark(Response response, boolean referred, boolean anyUnread) {
        Credit credit = response.credit();
        List<Mark.Answered> answers =
                response.parts().stream().map(part -> part.answered(credit)).toList();
        List<Diagnostic> findings = answers.stream()
                .flatMap(answer -> answer.report().diagnostics().stream())
                .toList();
        Verdict verdict = answers.isEmpty() && anyUnread ? Verdict.UNREADABLE : Verdict.of(findings, false);
        boolean otherGoal = response.counted().isEmpty() && !answers.isEmpty();
        boolean wrong = verdict == Verdict.INCOMPLETE && (credit.flawed() || otherGoal);
        return new Mark(
                response.question(),
                Points.of(credit.share(), response.question().points()),
                credit.share() == 1 ? Verdict.CORRECT : wrong ? Verdict.INCORRECT : verdict,
                referred || (anyUnread && response.lostPoints()),
                credit.reasons(),
                answers);
    }
}
