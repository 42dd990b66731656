package org.small.lang.ui.editor;

import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.AbstractInformationControl;
import org.eclipse.jface.text.IInformationControl;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IInformationControlExtension2;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;

/** Makes pop-ups that show plain text in the editor's font, so that an inference rule keeps its shape. */
final class FixedWidthPopup implements IInformationControlCreator {

    @Override
    public IInformationControl createInformationControl(Shell parent) {
        return new Popup(parent, false);
    }

    private static final class Popup extends AbstractInformationControl implements IInformationControlExtension2 {
        private static final int MARGIN = 4;

        private final boolean scrolls;
        private StyledText text;

        Popup(Shell parent, boolean scrolls) {
            super(parent, scrolls);
            this.scrolls = scrolls;
            create();
        }

        @Override
        protected void createContent(Composite parent) {
            text = new StyledText(parent, SWT.READ_ONLY | (scrolls ? SWT.H_SCROLL | SWT.V_SCROLL : SWT.NONE));
            text.setAlwaysShowScrollBars(false);
            text.setFont(JFaceResources.getTextFont());
            text.setForeground(parent.getForeground());
            text.setBackground(parent.getBackground());
            text.setMargins(MARGIN, MARGIN, MARGIN, MARGIN);
        }

        @Override
        public void setInformation(String information) {
            text.setText(information);
        }

        @Override
        public void setInput(Object input) {
            setInformation(input.toString());
        }

        @Override
        public boolean hasContents() {
            return text.getCharCount() > 0;
        }

        @Override
        public Point computeSizeHint() {
            // Beside a problem's message the text is moved to a shared shell, which Eclipse does not measure.
            return text.getShell().computeSize(SWT.DEFAULT, SWT.DEFAULT, true);
        }

        @Override
        public Point computeSizeConstraints(int columns, int rows) {
            Rectangle screen = getShell().getMonitor().getClientArea();
            return new Point(screen.width * 3 / 4, screen.height / 2);
        }

        @Override
        public IInformationControlCreator getInformationPresenterControlCreator() {
            return parent -> new Popup(parent, true);
        }
    }
}
