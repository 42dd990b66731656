package org.small.lang.grading.sheet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.small.lang.answer.read.Findings;
import org.small.lang.answer.read.Section;
import org.small.lang.grading.dsl.outline.Directive;
import org.small.lang.grading.dsl.outline.Let;
import org.small.lang.grading.dsl.outline.Statement;
import org.small.lang.notation.message.Code;
import org.small.lang.notation.source.Document;
import org.small.lang.notation.source.Snippet;

/** The statements of one exercise of a sheet, or those before the first. */
final class Statements {
    private final List<Section.Named> lets = new ArrayList<>();
    private final Map<String, List<Snippet>> directives = new HashMap<>();
    private final Findings findings;

    /** Takes the keywords that may not stand here. */
    Statements(List<Statement> statements, Set<String> misplaced, Findings findings) {
        this.findings = findings;
        Document document = findings.document();
        for (Statement statement : statements) {
            if (statement instanceof Let let) {
                lets.add(new Section.Named(document.snippet(let.getName()), document.snippet(let.getValue())));
            } else if (statement instanceof Directive directive && !misplaced.contains(keyword(directive))) {
                directives
                        .computeIfAbsent(keyword(directive), key -> new ArrayList<>())
                        .add(document.snippet(directive.getArgument()));
            } else {
                findings.add(document.snippet(statement).span(), Code.BAD_DECLARATION.variant("sheet"));
            }
        }
    }

    private static String keyword(Directive directive) {
        return directive.getKeyword().toLowerCase(Locale.ROOT);
    }

    List<Section.Named> lets() {
        return lets;
    }

    List<Snippet> all(String keyword) {
        return directives.getOrDefault(keyword, List.of());
    }

    Optional<Snippet> one(String keyword) {
        all(keyword).stream()
                .skip(1)
                .forEach(again -> findings.add(again.span(), Code.DUPLICATE_DECLARATION.with(keyword)));
        return all(keyword).stream().findFirst();
    }

    /** The text of `sheet` or `text`, without its quotes. */
    Optional<String> prose(String keyword) {
        return one(keyword).map(text -> text.verbatim().replaceFirst("^[\"“](.*)[\"”]$", "$1"));
    }

    /** The `let` and `assume` lines, for a derivation file. */
    Stream<String> lines() {
        return Stream.concat(
                lets.stream()
                        .map(let ->
                                "let " + let.name().text() + " = " + let.value().text()),
                all("assume").stream().map(formulas -> "assume " + formulas.text()));
    }
}
