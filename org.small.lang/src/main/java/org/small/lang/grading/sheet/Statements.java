package org.small.lang.grading.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.small.lang.answer.read.Findings;
import org.small.lang.answer.written.Section;
import org.small.lang.grading.dsl.outline.Assume;
import org.small.lang.grading.dsl.outline.Let;
import org.small.lang.grading.dsl.outline.OutlinePackage;
import org.small.lang.grading.dsl.outline.Statement;
import org.small.lang.grading.dsl.outline.Text;
import org.small.lang.grading.dsl.outline.Unreadable;
import org.small.lang.model.text.Span;
import org.small.lang.notation.message.Code;
import org.small.lang.notation.source.Document;
import org.small.lang.notation.source.Snippet;

/** The statements of one exercise of a sheet, or those before the first. */
final class Statements {
    private final List<Statement> statements = new ArrayList<>();
    private final Findings findings;
    private final Document document;

    /** Takes the kind of statement that may not stand here. */
    Statements(List<Statement> written, Class<? extends Statement> misplaced, Findings findings) {
        this.findings = findings;
        this.document = findings.document();
        for (Statement statement : written) {
            if (statement instanceof Unreadable || misplaced.isInstance(statement)) {
                findings.add(document.snippet(statement).span(), Code.BAD_DECLARATION.variant("sheet"));
            } else {
                statements.add(statement);
            }
        }
    }

    <T extends Statement> List<T> all(Class<T> kind) {
        return statements.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    /** The first of its kind. Any other is reported. */
    <T extends Statement> Optional<T> one(Class<T> kind) {
        reportRepeats(kind);
        return all(kind).stream().findFirst();
    }

    void reportRepeats(Class<? extends Statement> kind) {
        all(kind).stream()
                .skip(1)
                .forEach(again -> findings.add(argument(again), Code.DUPLICATE_DECLARATION.with(keyword(again))));
    }

    private static String keyword(Statement statement) {
        return ((Keyword) tokens(statement).get(0).getGrammarElement()).getValue();
    }

    /** All that follows the statement's keyword. */
    Span argument(Statement statement) {
        return new Span(
                tokens(statement).get(1).getOffset(),
                document.snippet(statement).span().end());
    }

    private static List<ILeafNode> tokens(EObject element) {
        List<ILeafNode> tokens = new ArrayList<>();
        NodeModelUtils.getNode(element).getLeafNodes().forEach(tokens::add);
        tokens.removeIf(ILeafNode::isHidden);
        return tokens;
    }

    List<Section.Named> lets() {
        return all(Let.class).stream()
                .map(let -> new Section.Named(
                        document.snippet(let, OutlinePackage.Literals.LET__NAME).orElseThrow(),
                        document.snippet(let.getValue())))
                .toList();
    }

    List<Snippet> assumptions() {
        return all(Assume.class).stream()
                .map(assume -> document.snippet(assume.getFormulas()))
                .toList();
    }

    /** Words for people, without their quotes. */
    String prose(Text text) {
        return document.snippet(text).verbatim().replaceFirst("^[\"“](.*)[\"”]$", "$1");
    }
}
