package org.small.lang.ide;

import java.util.List;
import org.small.lang.message.Severity;
import org.small.lang.text.Span;

/**
 * A finding in the user's human language.
 *
 * @param notes what the terminal shows under the message: the label, the rule and the help
 */
public record Problem(Span span, Severity severity, String code, String message, List<String> notes) {}
