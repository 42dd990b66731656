package org.small.lang.xtext.validation;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.xtext.validation.Check;
import org.small.lang.notation.message.Diagnostic;
import org.small.lang.rules.dsl.outline.OutlinePackage;
import org.small.lang.rules.dsl.outline.RuleFile;
import org.small.lang.rules.lint.Linter;
import org.small.lang.rules.load.Languages;

/** The findings of `small lint` on a rule file. */
public class RulesValidator extends FindingsValidator {
    @Override
    protected List<EPackage> getEPackages() {
        return List.of(OutlinePackage.eINSTANCE);
    }

    @Check
    public void checkFile(RuleFile file) {
        report(file);
    }

    @Override
    protected List<Diagnostic> findings(Path file, Languages languages) {
        return new Linter(languages).lintInPlace(file);
    }
}
