package org.small.lang.ide;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.small.lang.model.text.Columns;
import org.small.lang.model.text.Edit;
import org.small.lang.model.text.Source;
import org.small.lang.model.text.Span;
import org.small.lang.notation.source.Document;
import org.small.lang.rules.dsl.outline.Declaration;
import org.small.lang.rules.dsl.outline.FunctionDeclaration;
import org.small.lang.rules.dsl.outline.PrecedenceSection;
import org.small.lang.rules.dsl.outline.RuleDeclaration;
import org.small.lang.rules.dsl.outline.RuleFile;
import org.small.lang.rules.dsl.outline.SortSection;
import org.small.lang.rules.load.Languages;

/** Makes each rule's bar as long as its longest line, and indents the entries of each section. */
final class RulesLayout {

    private static final int SHORTEST_BAR = 3;
    private static final Pattern BAR = Pattern.compile("(?m)^[ \\t]*([-─━═]{3,})(?=[\\s(])");

    private RulesLayout() {}

    static String of(Document document, RuleFile root) {
        List<Edit> bars = EcoreUtil2.getAllContentsOfType(root, RuleDeclaration.class).stream()
                .flatMap(rule -> bar(rule, document).stream())
                .toList();
        Document barred = Document.of(
                new Source(
                        document.source().name(),
                        Edit.apply(bars, document.source().text())),
                document.work());
        Indentation lines = new Indentation(barred);
        for (Declaration declaration : Languages.outline(barred).getDeclarations()) {
            // A rule may be centred by hand, so it stays where it is.
            int start = barred.snippet(declaration).span().start();
            String before = barred.source().excerpt(new Span(start, start)).before();
            lines.set(start, () -> declaration instanceof RuleDeclaration ? before.length() : 0);
            entries(declaration)
                    .forEach(entry -> lines.set(barred.snippet(entry).span().start(), () -> Indentation.STEP));
        }
        return lines.text();
    }

    private static List<? extends EObject> entries(Declaration declaration) {
        if (declaration instanceof SortSection section) {
            return section.getSorts();
        } else if (declaration instanceof PrecedenceSection section) {
            return section.getLevels();
        }
        return declaration instanceof FunctionDeclaration function ? function.getCases() : List.of();
    }

    private static Optional<Edit> bar(RuleDeclaration rule, Document document) {
        Source source = document.source();
        int from = rule.getPremises() == null
                ? document.snippet(rule).span().start()
                : document.snippet(rule.getPremises()).span().end();
        Matcher bar = BAR.matcher(source.text())
                .region(from, document.snippet(rule.getConclusion()).span().start());
        if (!bar.find()) {
            return Optional.empty();
        }
        int widest = Stream.of(rule.getPremises(), rule.getConclusion())
                .filter(Objects::nonNull)
                .map(text -> document.snippet(text).span())
                .flatMap(span -> (source.excerpt(span).before() + source.text(span)).lines())
                .map(String::stripTrailing)
                .mapToInt(Columns::width)
                .max()
                .orElse(0);
        int indent = source.position(bar.start(1)).column() - 1;
        return Optional.of(new Edit(
                new Span(bar.start(1), bar.end(1)),
                bar.group(1).substring(0, 1).repeat(Math.max(SHORTEST_BAR, widest - indent))));
    }
}
