package org.small.lang.ui;

import java.util.List;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.small.lang.ui.views.DerivationView;
import org.small.lang.ui.views.RulesView;

/** The editor, with the rules to its right and the derivation's tree below it. */
public final class Perspective implements IPerspectiveFactory {

    @Override
    public void createInitialLayout(IPageLayout layout) {
        String editor = layout.getEditorArea();
        layout.addView(IPageLayout.ID_PROJECT_EXPLORER, IPageLayout.LEFT, 0.19f, editor);
        layout.addView(IPageLayout.ID_OUTLINE, IPageLayout.BOTTOM, 0.4f, IPageLayout.ID_PROJECT_EXPLORER);
        layout.addView(IPageLayout.ID_PROBLEM_VIEW, IPageLayout.BOTTOM, 0.8f, editor);
        layout.addView(DerivationView.ID, IPageLayout.BOTTOM, 0.68f, editor);
        layout.addView(RulesView.ID, IPageLayout.RIGHT, 0.58f, editor);
        List.of(RulesView.ID, DerivationView.ID, IPageLayout.ID_OUTLINE, IPageLayout.ID_PROBLEM_VIEW)
                .forEach(layout::addShowViewShortcut);
        layout.addNewWizardShortcut("org.eclipse.ui.wizards.new.project");
        layout.addNewWizardShortcut("org.eclipse.ui.wizards.new.file");
    }
}
