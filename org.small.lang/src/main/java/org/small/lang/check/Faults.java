package org.small.lang.check;

import java.util.Optional;
import org.small.lang.answer.read.Findings;
import org.small.lang.answer.step.Step;
import org.small.lang.model.language.Rule;
import org.small.lang.model.text.Span;
import org.small.lang.notation.message.Diagnostic;
import org.small.lang.notation.message.Message;
import org.small.lang.notation.wording.Wording;

/** Reports the faults of one step, each with the rule in question. */
record Faults(Step step, Rule rule, Wording wording, Findings findings) {

    void add(Span span, Message message) {
        add(span, message, Optional.empty());
    }

    void add(Span span, Message message, Optional<Message> help) {
        Diagnostic diagnostic = findings.document().diagnostic(span, message).withRule(wording.rule(rule));
        findings.add(help.map(diagnostic::withHelp).orElse(diagnostic));
    }
}
