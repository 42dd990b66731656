package org.small.lang.answer.slip;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.small.lang.model.text.Edit;
import org.small.lang.model.text.Span;
import org.small.lang.notation.message.Code;
import org.small.lang.notation.message.Diagnostic;
import org.small.lang.notation.message.Message;

/**
 * A repair that is still to be tried.
 *
 * @param place the text to point at, which is never empty
 * @param message an entry of the catalogue that has a `.help` and a `.fix` beside it
 */
record Candidate(List<Edit> edits, Span place, Message message) {
    /** These findings name the cause well enough, and lack only the repair. */
    private static final Set<Code> TELLING = EnumSet.of(Code.UNKNOWN_RULE, Code.WRONG_ARROW);

    private static final Set<String> WITH_MEANING = Set.of("slip.word", "slip.name", "slip.rule");

    static Candidate replacing(Span place, String written, String meant, String kind) {
        return new Candidate(List.of(new Edit(place, meant)), place, Message.of("slip." + kind, written, meant));
    }

    /** Takes the faults that are gone after this repair, and all the repairs that were proposed with it. */
    Slip confirmed(List<Diagnostic> explained, List<Candidate> proposed) {
        return new Slip(
                edits,
                part("fix"),
                finding(explained),
                explained,
                proposed.stream().noneMatch(this::rivals));
    }

    /** Whether it reads the same word as another. */
    private boolean rivals(Candidate other) {
        return !other.equals(this)
                && other.place.equals(place)
                && other.message.key().equals(message.key())
                && WITH_MEANING.contains(message.key());
    }

    private Diagnostic finding(List<Diagnostic> explained) {
        // A gap must not stand for an error, or the findings would no longer bear the verdict out.
        Diagnostic first =
                explained.stream().filter(Diagnostic::isError).findFirst().orElse(explained.get(0));
        if (first.code() == Code.UNBALANCED) {
            int line = first.source().position(place.start()).line();
            return first.withHelp(Message.of("slip.on-line", line, part("help")));
        }
        boolean replaces =
                edits.get(0).span().equals(place) && !edits.get(0).text().isEmpty();
        boolean told =
                TELLING.contains(first.code()) && replaces && first.span().contains(place);
        return told ? first.withHelp(part("help")) : first.restated(place, message);
    }

    private Message part(String suffix) {
        return new Message(message.key() + "." + suffix, message.arguments());
    }
}
