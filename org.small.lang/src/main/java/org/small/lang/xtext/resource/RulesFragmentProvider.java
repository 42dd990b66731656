package org.small.lang.xtext.resource;

import java.util.Optional;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.resource.IFragmentProvider;
import org.small.lang.rules.dsl.outline.Header;
import org.small.lang.rules.dsl.outline.RuleDeclaration;

/** Names a language and its rules in URIs by what they are called, so that a link survives an edit of its target. */
public class RulesFragmentProvider implements IFragmentProvider {
    private static final String LANGUAGE = "language";
    private static final String RULE = "rule:";

    /** Only the first of a name has such a fragment. */
    @Override
    public String getFragment(EObject element, Fallback fallback) {
        return name(element)
                .filter(name ->
                        element.eResource() != null && element.equals(getEObject(element.eResource(), name, fallback)))
                .orElseGet(() -> fallback.getFragment(element));
    }

    @Override
    public EObject getEObject(Resource resource, String fragment, Fallback fallback) {
        if (!fragment.equals(LANGUAGE) && !fragment.startsWith(RULE)) {
            return fallback.getEObject(fragment);
        }
        return resource.getContents().stream()
                .flatMap(root -> root.eContents().stream())
                .filter(element -> name(element).filter(fragment::equals).isPresent())
                .findFirst()
                .orElse(null);
    }

    private static Optional<String> name(EObject element) {
        if (element instanceof RuleDeclaration rule && !rule.getNames().isEmpty()) {
            return Optional.of(RULE + URI.encodeFragment(rule.getNames().get(0).getName(), false));
        }
        return element instanceof Header ? Optional.of(LANGUAGE) : Optional.empty();
    }
}
