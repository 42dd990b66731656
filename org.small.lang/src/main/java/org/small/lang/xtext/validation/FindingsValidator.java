package org.small.lang.xtext.validation;

import com.google.inject.Inject;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.validation.AbstractDeclarativeValidator;
import org.small.lang.notation.message.Catalogue;
import org.small.lang.notation.message.Diagnostic;
import org.small.lang.rules.load.Languages;
import org.small.lang.xtext.resource.ResourceFiles;
import org.small.lang.xtext.resource.SmallResource;

/** Reports the findings of a whole file. An issue has its finding's code, and the help as its data. */
public abstract class FindingsValidator extends AbstractDeclarativeValidator {
    /** Bind a catalogue to have the messages in another human language. */
    @Inject(optional = true)
    private Catalogue catalogue = Catalogue.english();

    /** What the command line finds in the file, which it reads from the files of these languages. */
    protected abstract List<Diagnostic> findings(Path file, Languages languages);

    /** A file that it uses may have changed, so nothing is kept from one validation to the next. */
    protected void report(EObject root) {
        SmallResource resource = SmallResource.of(root);
        ResourceFiles files = new ResourceFiles(resource);
        findings(files.own(), resource.languages(files)).forEach(finding -> report(finding, resource));
    }

    private void report(Diagnostic finding, SmallResource resource) {
        String message = catalogue.text(finding.message());
        int offset = finding.span().start();
        int length = finding.span().length();
        EObject element = resource.elementAt(offset);
        String code = finding.code().id();
        String[] help = catalogue.help(finding).stream().toArray(String[]::new);
        switch (finding.severity()) {
            case ERROR -> acceptError(message, element, offset, length, code, help);
            case WARNING -> acceptWarning(message, element, offset, length, code, help);
            case GAP -> acceptInfo(message, element, offset, length, code, help);
        }
    }
}
