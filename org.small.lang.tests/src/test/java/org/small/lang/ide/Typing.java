package org.small.lang.ide;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.small.lang.model.text.Edit;
import org.small.lang.model.text.Span;
import org.small.lang.notation.message.Catalogue;

/** A text in an editor. In the text that it is made from, ¦ marks the cursor. */
record Typing(Analysis analysis, int cursor) {

    /** A service that fails gives no answer, so here it must fail the test. */
    static Workspace workspace() {
        return new Workspace(Catalogue.english(), failure -> {
            throw new AssertionError(failure);
        });
    }

    private static final Workspace SHARED = workspace();

    /** The file is closed again, so that a rule file never takes a bundled one's place in another test. */
    static Typing in(String name, String marked) {
        Path file = Path.of("nowhere", name);
        Analysis analysis = SHARED.analyse(file, marked.replace("¦", ""));
        SHARED.close(file);
        return new Typing(analysis, marked.indexOf('¦'));
    }

    static Typing of(String marked) {
        return in("a.deriv", marked);
    }

    String text() {
        return analysis.source().text();
    }

    List<Completion> completions() {
        return analysis.completions(cursor);
    }

    String take(Completion completion) {
        return Edit.apply(
                Stream.concat(completion.others().stream(), Stream.of(completion.edit()))
                        .toList(),
                text());
    }

    List<Fix> fixes() {
        return analysis.fixes(cursor < 0 ? new Span(0, text().length()) : new Span(cursor, cursor));
    }

    String take(Fix fix) {
        return Edit.apply(fix.edits(), text());
    }

    String formatted() {
        return Edit.apply(analysis.format(), text());
    }
}
