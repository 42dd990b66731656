package org.small.lang.ide.lsp;

import com.google.inject.AbstractModule;
import com.google.inject.Guice;
import com.google.inject.Provides;
import com.google.inject.Singleton;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.eclipse.xtext.ide.server.WorkspaceManager;
import org.eclipse.xtext.ide.server.semantictokens.SemanticTokensService;
import org.eclipse.xtext.resource.IResourceServiceProvider;
import org.eclipse.xtext.resource.impl.ResourceServiceProviderRegistryImpl;
import org.eclipse.xtext.util.Modules2;
import org.small.lang.answer.dsl.DerivRuntimeModule;
import org.small.lang.check.Checker;
import org.small.lang.ide.Workspace;
import org.small.lang.model.limit.DeepStack;
import org.small.lang.notation.message.Catalogue;

/** What Small changes in the wiring of Xtext's server. */
final class SmallServerModule extends AbstractModule {

    private final Client client;

    SmallServerModule(Client client) {
        this.client = client;
    }

    @Override
    protected void configure() {
        bind(Client.class).toInstance(client);
        bind(WorkspaceManager.class).to(OpenFiles.class);
        bind(SemanticTokensService.class).to(SemanticTokensAdapter.class);
        bind(ExecutorService.class).toInstance(Executors.newCachedThreadPool(DeepStack::newThread));
    }

    @Provides
    @Singleton
    Workspace workspace() {
        Catalogue catalogue = client.catalogue();
        return new Workspace(catalogue, failure -> client.log(catalogue.text(Checker.reason(failure))));
    }

    /** The three kinds of file share their services, which ask the file's {@link Analysis}. */
    @Provides
    @Singleton
    IResourceServiceProvider services(OpenFiles files) {
        return Guice.createInjector(Modules2.mixin(new DerivRuntimeModule(), new SmallIdeModule(files, client)))
                .getInstance(IResourceServiceProvider.class);
    }

    @Provides
    @Singleton
    IResourceServiceProvider.Registry registry(IResourceServiceProvider services) {
        IResourceServiceProvider.Registry registry = new ResourceServiceProviderRegistryImpl();
        List.of("deriv", "rules", "sheet")
                .forEach(extension -> registry.getExtensionToFactoryMap().put(extension, services));
        return registry;
    }
}
