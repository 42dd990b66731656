package org.small.lang.xtext.validation;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.xtext.validation.Check;
import org.small.lang.grading.dsl.outline.OutlinePackage;
import org.small.lang.grading.dsl.outline.SheetFile;
import org.small.lang.grading.sheet.Sheets;
import org.small.lang.notation.message.Diagnostic;
import org.small.lang.rules.load.Languages;

/** The findings of `small lint` on a sheet. */
public class SheetValidator extends FindingsValidator {
    @Override
    protected List<EPackage> getEPackages() {
        return List.of(OutlinePackage.eINSTANCE);
    }

    @Check
    public void checkFile(SheetFile file) {
        report(file);
    }

    @Override
    protected List<Diagnostic> findings(Path file, Languages languages) {
        return new Sheets(languages).load(file, file.toString()) instanceof Sheets.Broken broken
                ? broken.problems()
                : List.of();
    }
}
