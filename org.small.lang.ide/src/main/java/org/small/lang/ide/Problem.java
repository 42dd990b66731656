package org.small.lang.ide;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.small.lang.model.text.Span;
import org.small.lang.notation.message.Catalogue;
import org.small.lang.notation.message.Diagnostic;
import org.small.lang.notation.message.Severity;

/**
 * A finding in the user's human language.
 *
 * @param notes what the terminal shows under the message: the label, the rule and the help
 */
public record Problem(Span span, Severity severity, String code, String message, List<String> notes) {

    static Problem of(Diagnostic finding, Catalogue catalogue) {
        List<String> notes = Stream.of(
                        catalogue.label(finding),
                        finding.rule().map(catalogue::text),
                        catalogue.help(finding).map(help -> catalogue.text("editor.help", help)))
                .flatMap(Optional::stream)
                .toList();
        return new Problem(
                finding.span(), finding.severity(), finding.code().id(), catalogue.text(finding.message()), notes);
    }
}
