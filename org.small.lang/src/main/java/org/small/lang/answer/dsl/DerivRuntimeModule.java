package org.small.lang.answer.dsl;

import org.eclipse.xtext.linking.ILinkingService;
import org.eclipse.xtext.parser.IParser;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.eclipse.xtext.service.SingletonBinding;
import org.eclipse.xtext.validation.IResourceValidator;
import org.small.lang.answer.dsl.parser.LanguageAwareParser;
import org.small.lang.xtext.resource.DerivResource;
import org.small.lang.xtext.scoping.DerivScopeProvider;
import org.small.lang.xtext.scoping.PlainNameLinker;
import org.small.lang.xtext.validation.DeepResourceValidator;
import org.small.lang.xtext.validation.DerivValidator;

/** The Guice bindings of the derivation language. */
public class DerivRuntimeModule extends AbstractDerivRuntimeModule {
    @Override
    public Class<? extends XtextResource> bindXtextResource() {
        return DerivResource.class;
    }

    @Override
    public Class<? extends IParser> bindIParser() {
        return LanguageAwareParser.class;
    }

    @Override
    public Class<? extends IScopeProvider> bindIScopeProvider() {
        return DerivScopeProvider.class;
    }

    @Override
    public Class<? extends ILinkingService> bindILinkingService() {
        return PlainNameLinker.class;
    }

    public Class<? extends IResourceValidator> bindIResourceValidator() {
        return DeepResourceValidator.class;
    }

    @SingletonBinding(eager = true)
    public Class<? extends DerivValidator> bindDerivValidator() {
        return DerivValidator.class;
    }
}
