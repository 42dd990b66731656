package org.small.lang.grading.dsl;

import org.eclipse.xtext.linking.ILinkingService;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.eclipse.xtext.service.SingletonBinding;
import org.eclipse.xtext.validation.IResourceValidator;
import org.small.lang.xtext.resource.SmallResource;
import org.small.lang.xtext.scoping.PlainNameLinker;
import org.small.lang.xtext.scoping.SheetScopeProvider;
import org.small.lang.xtext.validation.DeepResourceValidator;
import org.small.lang.xtext.validation.SheetValidator;

/** The Guice bindings of the sheet language. */
public class SheetRuntimeModule extends AbstractSheetRuntimeModule {
    @Override
    public Class<? extends XtextResource> bindXtextResource() {
        return SmallResource.class;
    }

    @Override
    public Class<? extends IScopeProvider> bindIScopeProvider() {
        return SheetScopeProvider.class;
    }

    @Override
    public Class<? extends ILinkingService> bindILinkingService() {
        return PlainNameLinker.class;
    }

    public Class<? extends IResourceValidator> bindIResourceValidator() {
        return DeepResourceValidator.class;
    }

    @SingletonBinding(eager = true)
    public Class<? extends SheetValidator> bindSheetValidator() {
        return SheetValidator.class;
    }
}
