package org.small.lang.answer.read;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.small.lang.answer.step.Step;
import org.small.lang.model.text.Span;
import org.small.lang.notation.message.Code;
import org.small.lang.notation.message.Diagnostic;
import org.small.lang.notation.message.Message;
import org.small.lang.notation.source.Document;
import org.small.lang.notation.wording.Wording;

/** Collects the findings of one document, each once. */
public final class Findings {
    private final Document document;
    private final Set<Diagnostic> all = new LinkedHashSet<>();

    public Findings(Document document) {
        this.document = document;
    }

    public Document document() {
        return document;
    }

    public Diagnostic add(Span span, Message message) {
        return add(document.diagnostic(span, message));
    }

    public Diagnostic add(Diagnostic diagnostic) {
        all.add(diagnostic);
        return diagnostic;
    }

    /** Reports a finding as the step's own, unless the step has had the very same complaint. */
    public void add(Step step, Diagnostic diagnostic) {
        if (diagnostic.code() == Code.HOLE
                || step.findings().stream()
                        .noneMatch(earlier -> earlier.message().equals(diagnostic.message()))) {
            step.findings().add(add(diagnostic));
        }
    }

    public void add(Step step, Span span, Message message) {
        add(step, document.diagnostic(span, message));
    }

    /** The student's own text, for quoting. */
    public String quote(Span span) {
        return Wording.shorten(document.source().text(span));
    }

    public List<Diagnostic> all() {
        return List.copyOf(all);
    }
}
