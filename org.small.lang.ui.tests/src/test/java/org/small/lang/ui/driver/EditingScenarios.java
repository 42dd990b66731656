package org.small.lang.ui.driver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.small.lang.ui.driver.Ui.onUi;
import static org.small.lang.ui.driver.Ui.ui;
import static org.small.lang.ui.driver.Ui.until;
import static org.small.lang.ui.driver.Ui.untilEquals;

import java.util.Objects;
import org.eclipse.core.resources.IMarker;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;

/** What the editor does beside marking problems. */
final class EditingScenarios {

    @Scenario
    void coloursFollowTheText() {
        Editor editor = Editor.open("a.deriv", Texts.RIGHT);
        Color keyword = until("a colour", () -> colourOf(editor, "exercise"), Objects::nonNull);
        assertNotEquals(keyword, ui(() -> colourOf(editor, "exp_div")));
        editor.replace("exercise 1", "// exercise 1");
        until("a comment's colour", () -> colourOf(editor, "exercise"), it -> it != null && !it.equals(keyword));
    }

    private static Color colourOf(Editor editor, String words) {
        StyleRange style = editor.widget().getStyleRangeAtOffset(editor.offsetOf(words));
        return style == null ? null : style.foreground;
    }

    @Scenario
    void typingNarrowsTheSymbolsProposed() {
        Editor editor = Editor.open("a.deriv", "use java-commands\r\nlet \\s = Ω\r\n");
        editor.moveTo("\\s|");
        editor.press(SWT.CTRL, ' ');
        until("proposals", Ui::proposals, rows -> !rows.isEmpty());
        for (char key : "ig".toCharArray()) {
            editor.press(SWT.NONE, key);
            until("the letter", editor::text, text -> text.contains(key + " = Ω"));
        }
        untilEquals(true, () -> {
            if (editor.text().contains("\\sig")) {
                Ui.takeIfOffered("σ");
            }
            return editor.text().equals("use java-commands\r\nlet σ = Ω\r\n");
        });
        assertEquals(editor.offsetOf(" = Ω"), ui(() -> editor.widget().getCaretOffset()));
    }

    @Scenario
    void aHoverDrawsTheRuleInTheEditorsFont() {
        Editor editor = Editor.open("a.deriv", Texts.RIGHT);
        editor.hover("exp_div", "─ (exp_div)");
        StyledText figure =
                ui(() -> Ui.find(Ui.popups().get(0), StyledText.class).get(0));
        assertEquals(
                ui(() -> editor.widget().getFont().getFontData()[0]),
                ui(() -> figure.getFont().getFontData()[0]));
    }

    @Scenario
    void aHoverTellsAProblemWithItsNotes() {
        Editor editor = Editor.open("a.deriv", Texts.WRONG_RULE);
        String message = editor.awaitMarkers(1).get(0).getAttribute(IMarker.MESSAGE, "");
        String marked = until("a squiggle", editor::underlined, texts -> !texts.isEmpty())
                .get(0);
        String said = editor.hover(marked, message);
        assertTrue(said.contains("help"), said);
        onUi(() -> {
            Shell hover = Ui.popups().get(0);
            StyledText notes = Ui.find(hover, StyledText.class).get(0);
            Point end = notes.toDisplay(notes.getLocationAtOffset(notes.getCharCount()));
            assertTrue(hover.getBounds().contains(end), "the notes end outside the hover");
        });
    }

    @Scenario
    void linksLeadToALabelAndIntoABundledLanguage() {
        Editor editor = Editor.open("a.deriv", Texts.RIGHT);
        editor.moveTo("(d|1): 15");
        editor.press(SWT.NONE, SWT.F3);
        untilEquals(10, () -> editor.widget().getLineAtOffset(editor.widget().getCaretOffset()));

        editor.moveTo("exp_|div");
        editor.press(SWT.NONE, SWT.F3);
        until("a rule file", () -> Ui.page().getActiveEditor().getTitle(), title -> title.endsWith(".rules"));
        Editor rules = ui(() -> Editor.of(Ui.page().getActiveEditor()));
        until("the rule's name", rules::selection, text -> text.contains("exp_div") && text.length() < 10);
    }

    @Scenario
    void aFoldHidesItsLinesAndOutlastsAnEdit() {
        Editor editor = Editor.open("a.deriv", Texts.RIGHT);
        untilEquals(false, () -> {
            editor.viewer().doOperation(ProjectionViewer.COLLAPSE_ALL);
            return editor.widget().getText().contains("exp_div");
        });
        editor.replace("use exp", "use exp\n1 = 2");
        editor.awaitMarkers(1);
        assertFalse(ui(() -> editor.widget().getText()).contains("exp_div"));
        assertTrue(ui(() -> editor.widget().getText()).contains("exercise 1"));
    }

    @Scenario
    void formatIsOneStepOfUndoing() {
        String untidy = Texts.RIGHT.replace("\n       ", "\n ");
        Editor editor = Editor.open("a.deriv", untidy);
        editor.moveTo("use| exp");
        editor.press(SWT.CTRL | SWT.SHIFT, 'f');
        untilEquals(Texts.RIGHT, editor::text);
        editor.press(SWT.CTRL, 'z');
        untilEquals(untidy, editor::text);
    }

    @Scenario
    void renameRefusesABadNameAndTakesAGoodOne() {
        Editor editor = Editor.open("a.deriv", Texts.RIGHT);
        editor.moveTo("(d|1): 15");
        editor.press(SWT.ALT | SWT.SHIFT, 'r');
        rename("d1", "not ) a label");
        rename("not ) a label", "half");
        untilEquals(Texts.RIGHT.replace("d1", "half"), editor::text);
    }

    private static void rename(String proposed, String typed) {
        Shell dialog = Ui.dialog("Rename Label");
        Text field = ui(() -> Ui.find(dialog, Text.class).get(0));
        assertEquals(proposed, ui(field::getText));
        onUi(() -> field.setText(typed));
        Ui.confirm(dialog);
    }
}
