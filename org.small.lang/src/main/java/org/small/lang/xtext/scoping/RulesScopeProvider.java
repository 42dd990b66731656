package org.small.lang.xtext.scoping;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.scoping.IScope;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.small.lang.rules.dsl.outline.OutlinePackage;
import org.small.lang.rules.dsl.outline.Removal;
import org.small.lang.rules.load.Languages;
import org.small.lang.rules.load.Origin;
import org.small.lang.xtext.resource.SmallResource;

/** `import` names a language, `remove` an imported rule, and `allow overlap` any rule that is in force. */
public class RulesScopeProvider implements IScopeProvider {
    @Override
    public IScope getScope(EObject context, EReference reference) {
        SmallResource resource = SmallResource.of(context);
        LanguageScopes scopes = LanguageScopes.of(resource);
        if (reference.equals(OutlinePackage.Literals.IMPORT__LANGUAGE)) {
            return scopes.importable();
        }
        Origin origin = new Origin.OnDisk(resource.files().own());
        Languages.RuleTables tables = resource.cached(
                Languages.RuleTables.class, () -> scopes.languages().ruleTables(origin));
        boolean removing = EcoreUtil2.getContainerOfType(context, Removal.class) != null;
        return scopes.rules(removing ? tables.imported() : tables.inForce());
    }
}
