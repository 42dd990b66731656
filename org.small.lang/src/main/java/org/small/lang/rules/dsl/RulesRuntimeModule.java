package org.small.lang.rules.dsl;

import org.eclipse.xtext.linking.ILinkingService;
import org.eclipse.xtext.resource.IFragmentProvider;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.eclipse.xtext.service.SingletonBinding;
import org.eclipse.xtext.validation.IResourceValidator;
import org.small.lang.xtext.resource.RulesFragmentProvider;
import org.small.lang.xtext.resource.SmallResource;
import org.small.lang.xtext.scoping.PlainNameLinker;
import org.small.lang.xtext.scoping.RulesScopeProvider;
import org.small.lang.xtext.validation.DeepResourceValidator;
import org.small.lang.xtext.validation.RulesValidator;

/** The Guice bindings of the rule language. */
public class RulesRuntimeModule extends AbstractRulesRuntimeModule {
    @Override
    public Class<? extends XtextResource> bindXtextResource() {
        return SmallResource.class;
    }

    @Override
    public Class<? extends IScopeProvider> bindIScopeProvider() {
        return RulesScopeProvider.class;
    }

    @Override
    public Class<? extends ILinkingService> bindILinkingService() {
        return PlainNameLinker.class;
    }

    @Override
    public Class<? extends IFragmentProvider> bindIFragmentProvider() {
        return RulesFragmentProvider.class;
    }

    public Class<? extends IResourceValidator> bindIResourceValidator() {
        return DeepResourceValidator.class;
    }

    @SingletonBinding(eager = true)
    public Class<? extends RulesValidator> bindRulesValidator() {
        return RulesValidator.class;
    }
}
