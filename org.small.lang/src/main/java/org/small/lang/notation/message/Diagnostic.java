package org.small.lang.notation.message;

import java.util.List;
import java.util.Optional;
import org.small.lang.model.text.Edit;
import org.small.lang.model.text.Source;
import org.small.lang.model.text.Span;

/**
 * One finding.
 *
 * @param help how to mend it, in place of the help that the catalogue has for the message
 * @param rule the rule in question, written out
 * @param wanted for a syntax error, each symbol that would let the reading go on, at its place
 */
public record Diagnostic(
        Code code,
        Source source,
        Span span,
        Message message,
        Optional<Message> help,
        Optional<Message> rule,
        List<Edit> wanted) {

    /** The message's key starts with the id of its code. */
    public static Diagnostic of(Source source, Span span, Message message) {
        String id = message.key().replaceFirst("\\..*", "");
        return new Diagnostic(
                Code.ofId(id).orElseThrow(), source, span, message, Optional.empty(), Optional.empty(), List.of());
    }

    public Diagnostic withHelp(Message added) {
        return new Diagnostic(code, source, span, message, Optional.of(added), rule, wanted);
    }

    public Diagnostic withRule(Message added) {
        return new Diagnostic(code, source, span, message, help, Optional.of(added), wanted);
    }

    public Diagnostic wanting(List<Edit> insertions) {
        return new Diagnostic(code, source, span, message, help, rule, insertions);
    }

    /** The same kind of fault, told by its cause. */
    public Diagnostic restated(Span place, Message cause) {
        return new Diagnostic(code, source, place, cause, Optional.empty(), Optional.empty(), List.of());
    }

    public Severity severity() {
        return code.severity();
    }

    public boolean isError() {
        return severity() == Severity.ERROR;
    }

    /** Such as "page 2", if the text was read from a document. */
    public Optional<Message> place() {
        return source.place(start().line())
                .map(it -> Message.of("place." + it.unit().id(), it.number()));
    }

    public Source.Position start() {
        return source.position(span.start());
    }

    public Source.Position end() {
        return source.position(span.end());
    }
}
