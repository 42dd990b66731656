package org.small.lang.grading.sheet;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.small.lang.grading.dsl.outline.Exercise;
import org.small.lang.grading.dsl.outline.OutlinePackage;
import org.small.lang.grading.dsl.outline.RuleReference;
import org.small.lang.grading.dsl.outline.SheetFile;
import org.small.lang.grading.dsl.outline.Use;
import org.small.lang.notation.source.Document;
import org.small.lang.notation.source.Snippet;

/** The names by which a sheet refers to languages and rules. */
public final class SheetNames {
    private SheetNames() {}

    /** The `use` that holds for a part of a sheet: the first of its exercise, or else the first of the sheet. */
    public static Optional<Use> useFor(EObject part) {
        Exercise exercise = EcoreUtil2.getContainerOfType(part, Exercise.class);
        SheetFile file = EcoreUtil2.getContainerOfType(part, SheetFile.class);
        return Stream.concat(
                        exercise == null ? Stream.empty() : exercise.getStatements().stream(),
                        file.getStatements().stream())
                .filter(Use.class::isInstance)
                .map(Use.class::cast)
                .findFirst();
    }

    public static Snippet of(Use use, Document document) {
        return document.snippet(use, OutlinePackage.Literals.USE__LANGUAGE).orElseThrow();
    }

    public static Snippet of(RuleReference reference, Document document) {
        return document.snippet(reference, OutlinePackage.Literals.RULE_REFERENCE__RULE)
                .orElseThrow();
    }
}
