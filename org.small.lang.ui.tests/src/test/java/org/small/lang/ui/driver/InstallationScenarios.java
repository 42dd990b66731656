package org.small.lang.ui.driver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.small.lang.ui.driver.Ui.ui;
import static org.small.lang.ui.driver.Ui.until;
import static org.small.lang.ui.driver.Ui.untilEquals;

import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.Platform;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IPageLayout;
import org.eclipse.xtext.XtextPackage;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/** The plug-in among its neighbours. */
final class InstallationScenarios {

    @Scenario
    void keepsItsXtextApartFromTheUsers() throws ClassNotFoundException {
        EPackage users = XtextPackage.eINSTANCE;
        Editor.open("a.deriv", Texts.WRONG_RULE).awaitMarkers(1);

        Bundle small = Platform.getBundle("org.small.lang.ui");
        assertNull(small.getHeaders().get("Export-Package"));
        assertEquals(
                "org.eclipse.xtext", FrameworkUtil.getBundle(XtextPackage.class).getSymbolicName());
        assertEquals(small, FrameworkUtil.getBundle(small.loadClass(XtextPackage.class.getName())));
        assertEquals(small, FrameworkUtil.getBundle(small.loadClass(EPackage.class.getName())));
        assertEquals(users, EPackage.Registry.INSTANCE.getEPackage(XtextPackage.eNS_URI));
        assertNull(EPackage.Registry.INSTANCE.getEPackage("urn:small:deriv"));
        assertNull(Resource.Factory.Registry.INSTANCE.getExtensionToFactoryMap().get("deriv"));
    }

    @Scenario(language = "it")
    void speaksItalian() {
        Editor editor = Editor.open("a.deriv", Texts.WRONG_RULE);
        String message = editor.awaitMarkers(1).get(0).getAttribute(IMarker.MESSAGE, "");
        assertTrue(message.contains("la regola (exp_div)"), message);
        assertEquals(
                "Regole", ui(() -> Ui.page().showView("org.small.lang.ui.rules").getTitle()));
        Tree problems = Ui.widgetOf(IPageLayout.ID_PROBLEM_VIEW, Tree.class);
        untilEquals(true, () -> Ui.select(problems, message));
        StyledText rules = Ui.widgetOf("org.small.lang.ui.rules", StyledText.class);
        editor.moveTo("(exp_|+)");
        until("Italian rules", rules::getText, text -> text.contains("si applica qui"));
    }
}
