package org.small.lang.answer.dsl;

import com.google.inject.Injector;
import org.small.lang.rules.dsl.RulesStandaloneSetup;

/** Sets the derivation language up outside Eclipse, with the rule language that it refers to. */
public class DerivStandaloneSetup extends DerivStandaloneSetupGenerated {
    public static void doSetup() {
        new DerivStandaloneSetup().createInjectorAndDoEMFRegistration();
    }

    @Override
    public void register(Injector injector) {
        RulesStandaloneSetup.ensureSetup();
        super.register(injector);
    }
}
