package org.small.lang.xtext.validation;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.xtext.validation.Check;
import org.small.lang.answer.dsl.outline.DerivFile;
import org.small.lang.answer.dsl.outline.OutlinePackage;
import org.small.lang.check.Checker;
import org.small.lang.notation.message.Diagnostic;
import org.small.lang.rules.load.Languages;

/** The findings of `small check`. */
public class DerivValidator extends FindingsValidator {
    @Override
    protected List<EPackage> getEPackages() {
        return List.of(OutlinePackage.eINSTANCE);
    }

    @Check
    public void checkFile(DerivFile file) {
        report(file);
    }

    @Override
    protected List<Diagnostic> findings(Path file, Languages languages) {
        return new Checker(languages)
                .check(file, file.toString(), Optional.empty())
                .diagnostics();
    }
}
