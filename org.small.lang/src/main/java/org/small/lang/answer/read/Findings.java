package org.small.lang.answer.read;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.small.lang.answer.step.Repair;
import org.small.lang.model.limit.Work;
import org.small.lang.model.text.Span;
import org.small.lang.notation.message.Code;
import org.small.lang.notation.message.Diagnostic;
import org.small.lang.notation.message.Message;
import org.small.lang.notation.source.Document;
import org.small.lang.notation.wording.Wording;

/** Collects the findings of one document, or of one step in it, each once. It lives no longer than one check. */
public final class Findings {
    private final Document document;
    private final Set<Diagnostic> all = new LinkedHashSet<>();

    private final List<Repair> repairs = new ArrayList<>();

    /** Those of the document, which a step's own are added to as well; or null. */
    private final Findings outer;

    public Findings(Document document) {
        this(document, null);
    }

    private Findings(Document document, Findings outer) {
        this.document = document;
        this.outer = outer;
    }

    /** For a step that has these findings so far. A step never gets the very same complaint twice. */
    public Findings ofStep(List<Diagnostic> earlier) {
        Findings own = new Findings(document, this);
        own.all.addAll(earlier);
        return own;
    }

    public Work work() {
        return document.work();
    }

    public Document document() {
        return document;
    }

    public Diagnostic add(Span span, Message message) {
        return add(document.diagnostic(span, message));
    }

    public Diagnostic add(Diagnostic diagnostic) {
        if (outer == null) {
            all.add(diagnostic);
        } else if (diagnostic.code() == Code.HOLE
                || all.stream().noneMatch(it -> it.message().equals(diagnostic.message()))) {
            all.add(outer.add(diagnostic));
        }
        return diagnostic;
    }

    /** For findings that the rest of the exercise has settled. */
    public void withdraw(List<Diagnostic> settled) {
        settled.forEach(all::remove);
    }

    public void offer(Repair repair) {
        repairs.add(repair);
    }

    public List<Repair> repairs() {
        return List.copyOf(repairs);
    }

    public int lineOf(Span span) {
        return document.source().position(span.start()).line();
    }

    /** The student's own text, for quoting. */
    public String quote(Span span) {
        return Wording.shorten(document.source().text(span));
    }

    public List<Diagnostic> all() {
        return List.copyOf(all);
    }
}
