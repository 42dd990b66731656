package org.small.lang.ide;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.small.lang.model.text.Edit;
import org.small.lang.model.text.Span;
import org.small.lang.notation.message.Code;
import org.small.lang.tutor.assist.Goal;

/**
 * A text in which the half-typed name at the cursor has become a hole, and its step has been closed, so that the
 * checker can say what the step is about.
 *
 * @param typed the name up to the cursor
 * @param span the whole name with its parentheses, in the text as it is
 * @param goal that of the step whose rule is the hole
 */
record Draft(Place place, String typed, Span span, CheckedDerivations closed, Optional<Goal> goal) {

    private static final String NAME = "[^\\s(){},;:]*";
    private static final int LOOK_BACK = 200;

    /** Where a name may be being typed, with what may follow the cursor there, and the ways to close the step. */
    enum Place {
        JUSTIFICATION("\\{\\s*(\\(?(" + NAME + "))", NAME + "(?:\\(\\))?(?: *\\))?", List.of("?", "? }", "? } ?")),
        TREE("(?<![\\p{L}\\d_])by\\s+((" + NAME + "))", NAME + "(?:\\(\\))?", List.of("?")),
        CITATION(
                "(?:,|\\R|\\A)\\s*(\\((" + NAME + "))",
                NAME + "(?:\\(\\))?(?: *\\):?)?",
                List.of("(?):", "(?): }", "(?): } ?"));

        private final Pattern before;
        private final Pattern after;

        @SuppressWarnings("ImmutableEnumChecker")
        private final List<String> closings;

        Place(String before, String after, List<String> closings) {
            this.before = Pattern.compile(before + "\\z");
            this.after = Pattern.compile(after);
            this.closings = closings;
        }
    }

    static Optional<Draft> at(CheckedDerivations file, int offset) {
        String text = file.source().text();
        for (Place place : Place.values()) {
            Matcher before = place.before.matcher(text).region(Math.max(0, offset - LOOK_BACK), offset);
            Matcher after = place.after.matcher(text).region(offset, text.length());
            if (before.find() && after.lookingAt()) {
                Span span = new Span(before.start(1), after.end());
                return Optional.of(best(file, place, before.group(2).replace("?", ""), span));
            }
        }
        return Optional.empty();
    }

    private static Draft best(CheckedDerivations file, Place place, String typed, Span span) {
        List<Draft> drafts = new ArrayList<>();
        for (Edit closing : closings(file.source().text(), place, span)) {
            CheckedDerivations closed = file.with(closing.applyTo(file.source().text()));
            Optional<Goal> goal = Goal.everyOf(closed.report()).stream()
                    .filter(it -> it.isConclusion()
                            && it.step()
                                    .ruleName()
                                    .filter(name -> name.text().equals("?")
                                            && new Span(span.start(), span.start() + 1)
                                                    .holds(name.span().start()))
                                    .isPresent())
                    .findFirst();
            drafts.add(new Draft(place, typed, span, closed, goal));
            if (goal.isPresent() && drafts.get(drafts.size() - 1).flaws() == 0) {
                break;
            }
        }
        return Collections.min(
                drafts, Comparator.comparing((Draft it) -> it.goal.isEmpty()).thenComparing(Draft::flaws));
    }

    /** Many editors type the closing brace themselves, and then only the result is missing. */
    private static List<Edit> closings(String text, Place place, Span span) {
        List<Edit> closings = new ArrayList<>(
                place.closings.stream().map(it -> new Edit(span, it)).toList());
        Matcher brace = Pattern.compile("\\s*}").matcher(text).region(span.end(), text.length());
        if (place != Place.TREE && brace.lookingAt()) {
            closings.add(
                    1, new Edit(new Span(span.start(), brace.end()), place.closings.get(0) + brace.group() + " ?"));
        }
        return closings;
    }

    /** What was typed of the name. Some clients replace just that word, whatever span they are given. */
    Span word(int cursor) {
        return new Span(cursor - typed.length(), cursor);
    }

    private long flaws() {
        return closed.diagnostics().stream()
                .filter(it -> it.code() == Code.SYNTAX || it.code() == Code.UNBALANCED)
                .count();
    }
}
