package org.small.lang.ui.driver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.small.lang.ui.driver.Ui.onUi;
import static org.small.lang.ui.driver.Ui.ui;
import static org.small.lang.ui.driver.Ui.until;
import static org.small.lang.ui.driver.Ui.untilEquals;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.Platform;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.ide.IDE;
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

    @Scenario
    void theMenuOpensBothViews() {
        IWorkbenchWindow window = ui(() -> Ui.page().getWorkbenchWindow());
        onUi(() -> window.getWorkbench().showPerspective("org.eclipse.ui.resourcePerspective", window));
        assertNull(ui(() -> Ui.page().findViewReference("org.small.lang.ui.rules")));
        onUi(() -> {
            Menu small = items(window.getShell().getMenuBar()).get("Small").getMenu();
            assertEquals(
                    Set.of("Show Rules and Derivation", "Grade a Class..."),
                    items(small).keySet());
            items(small).get("Show Rules and Derivation").notifyListeners(SWT.Selection, new Event());
        });
        for (String view : List.of("org.small.lang.ui.rules", "org.small.lang.ui.derivation")) {
            untilEquals(true, () -> Ui.page().isPartVisible(Ui.page().findView(view)));
        }
    }

    @Scenario
    void onlySmallsFilesGetItsContextMenu() {
        Editor small = Editor.open("a.deriv", Texts.RIGHT);
        small.moveTo("use| exp");
        untilEquals(true, () -> items(small.widget().getMenu()).containsKey("Rename Label..."));
        IFile file = Editor.create("a.txt", "words");
        Editor other = ui(() ->
                Editor.of(IDE.openEditor(Ui.page(), file, small.part().getSite().getId())));
        other.moveTo("wo|rds");
        Set<String> offered = ui(() -> items(other.widget().getMenu()).keySet());
        assertTrue(offered.size() > 1 && !offered.contains("Rename Label..."), offered.toString());
        assertEquals("ISO-8859-1", ui(file::getCharset));
    }

    /** By their labels, without their keys. A menu is filled only when it is shown. */
    private static Map<String, MenuItem> items(Menu menu) {
        menu.notifyListeners(SWT.Show, new Event());
        Map<String, MenuItem> items = new HashMap<>();
        Stream.of(menu.getItems()).forEach(item -> items.put(item.getText().replaceAll("&|\\t.*", ""), item));
        menu.notifyListeners(SWT.Hide, new Event());
        return items;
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
