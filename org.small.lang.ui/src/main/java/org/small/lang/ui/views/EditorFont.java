package org.small.lang.ui.views;

import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.util.IPropertyChangeListener;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;

/** Gives a control the text editors' font, also after the user zooms them. */
final class EditorFont {
    private EditorFont() {}

    static void keep(Control control) {
        IPropertyChangeListener listener = event -> {
            control.setFont(JFaceResources.getTextFont());
            control.notifyListeners(SWT.Resize, new Event());
            control.redraw();
        };
        control.setFont(JFaceResources.getTextFont());
        JFaceResources.getFontRegistry().addListener(listener);
        control.addDisposeListener(event -> JFaceResources.getFontRegistry().removeListener(listener));
    }
}
