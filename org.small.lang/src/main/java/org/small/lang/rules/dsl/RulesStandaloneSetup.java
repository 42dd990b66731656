package org.small.lang.rules.dsl;

import org.eclipse.emf.ecore.resource.Resource;

/** Sets the rule language up outside Eclipse. */
public class RulesStandaloneSetup extends RulesStandaloneSetupGenerated {
    public static void doSetup() {
        new RulesStandaloneSetup().createInjectorAndDoEMFRegistration();
    }

    /** Leaves an earlier setup as it is. */
    public static void ensureSetup() {
        if (!Resource.Factory.Registry.INSTANCE.getExtensionToFactoryMap().containsKey("rules")) {
            doSetup();
        }
    }
}
