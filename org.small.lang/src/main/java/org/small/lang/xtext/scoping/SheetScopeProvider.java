package org.small.lang.xtext.scoping;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.scoping.IScope;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.small.lang.grading.dsl.outline.Use;
import org.small.lang.grading.sheet.SheetNames;
import org.small.lang.xtext.resource.SmallResource;

/** `use` names a language, and `complete` and `weight` a rule of the language that holds there. */
public class SheetScopeProvider implements IScopeProvider {
    @Override
    public IScope getScope(EObject context, EReference reference) {
        SmallResource resource = SmallResource.of(context);
        LanguageScopes scopes = LanguageScopes.of(resource);
        if (context instanceof Use use) {
            return scopes.usable(SheetNames.of(use, resource.document()));
        }
        return SheetNames.useFor(context)
                .flatMap(use -> scopes.used(SheetNames.of(use, resource.document())))
                .map(loaded -> scopes.rules(loaded, loaded.language()::rule))
                .orElse(IScope.NULLSCOPE);
    }
}
