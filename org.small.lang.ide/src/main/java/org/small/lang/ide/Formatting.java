package org.small.lang.ide;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.small.lang.check.Report;
import org.small.lang.model.text.Edit;
import org.small.lang.model.text.Span;

/** Turns a file's laid-out text into small edits, so that an editor keeps its cursor and marks. */
final class Formatting {

    /** What a layout may lengthen or shorten: white space, and the bar of a rule. */
    private static final String ELASTIC = "-─━═";

    private Formatting() {}

    /** None, if they would change what the file means. */
    static List<Edit> of(CheckedFile file) {
        String old = file.source().text();
        String laidOut = file.formatted();
        List<Edit> edits = new ArrayList<>();
        for (int i = 0, j = 0; i <= old.length() && j <= laidOut.length(); ) {
            int oldEnd = elasticEnd(old, i);
            int newEnd = elasticEnd(laidOut, j);
            if (oldEnd - i != newEnd - j || !old.regionMatches(i, laidOut, j, oldEnd - i)) {
                Edit local = Edit.between(old.substring(i, oldEnd), laidOut.substring(j, newEnd), Optional.empty());
                edits.add(new Edit(
                        new Span(i + local.span().start(), i + local.span().end()), local.text()));
            }
            i = oldEnd + 1;
            j = newEnd + 1;
        }
        return file instanceof CheckedDerivations derivations && !meansTheSame(derivations, Edit.apply(edits, old))
                ? List.of()
                : edits;
    }

    private static int elasticEnd(String text, int start) {
        int end = start;
        while (end < text.length()
                && (Character.isWhitespace(text.charAt(end)) || ELASTIC.indexOf(text.charAt(end)) >= 0)) {
            end++;
        }
        return end;
    }

    static boolean meansTheSame(CheckedDerivations file, String other) {
        Function<Report, List<String>> keys = report ->
                report.diagnostics().stream().map(it -> it.message().key()).toList();
        return keys.apply(file.report()).equals(keys.apply(file.with(other).report()));
    }
}
