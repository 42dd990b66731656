package org.small.lang.ui.views;

import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.small.lang.ide.Drawing;
import org.small.lang.ui.SmallPlugin;
import org.small.lang.ui.files.Checked;

/** The derivation at the cursor as a tree. A click on a step selects it in the editor. */
public final class DerivationView extends CursorView<DerivationView.Drawn> {
    public static final String ID = SmallPlugin.ID + ".derivation";

    private TreeCanvas canvas;
    private String basis = "";

    record Drawn(Drawing drawing, String basis, int offset) {}

    @Override
    void createControl(Composite parent) {
        canvas = new TreeCanvas(parent, step -> goTo(step, basis));
    }

    @Override
    Optional<Drawn> answer(Checked checked, int offset) {
        return checked.analysis().drawing(offset).map(drawing -> new Drawn(drawing, checked.text(), offset));
    }

    @Override
    void show(Optional<Drawn> answer) {
        basis = answer.map(Drawn::basis).orElse("");
        canvas.show(answer.map(Drawn::drawing));
        answer.ifPresent(drawn -> canvas.reveal(drawn.offset()));
    }

    @Override
    public void setFocus() {
        canvas.control().setFocus();
    }
}
