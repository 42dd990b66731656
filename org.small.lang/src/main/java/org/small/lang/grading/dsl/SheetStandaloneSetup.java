package org.small.lang.grading.dsl;

import com.google.inject.Injector;
import org.small.lang.rules.dsl.RulesStandaloneSetup;

/** Sets the sheet language up outside Eclipse, with the rule language that it refers to. */
public class SheetStandaloneSetup extends SheetStandaloneSetupGenerated {
    public static void doSetup() {
        new SheetStandaloneSetup().createInjectorAndDoEMFRegistration();
    }

    @Override
    public void register(Injector injector) {
        RulesStandaloneSetup.ensureSetup();
        super.register(injector);
    }
}
