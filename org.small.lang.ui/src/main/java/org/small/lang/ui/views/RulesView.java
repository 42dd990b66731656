package org.small.lang.ui.views;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.osgi.util.NLS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.small.lang.ide.RuleCard;
import org.small.lang.ui.Palette;
import org.small.lang.ui.Prose;
import org.small.lang.ui.SmallPlugin;
import org.small.lang.ui.Words;
import org.small.lang.ui.files.Checked;

/** The language's rules, with those that fit the step at the cursor first. */
public final class RulesView extends CursorView<List<RuleCard>> {
    public static final String ID = SmallPlugin.ID + ".rules";

    private static final int MARGIN = 8;
    private static final int PROSE_COLUMNS = 52;

    private StyledText page;

    @Override
    void createControl(Composite parent) {
        page = new StyledText(parent, SWT.READ_ONLY | SWT.H_SCROLL | SWT.V_SCROLL);
        page.setAlwaysShowScrollBars(false);
        page.setMargins(MARGIN, MARGIN, MARGIN, MARGIN);
        EditorFont.keep(page);
    }

    @Override
    Optional<List<RuleCard>> answer(Checked checked, int offset) {
        return Optional.of(checked.analysis().rules(offset)).filter(cards -> !cards.isEmpty());
    }

    @Override
    void show(Optional<List<RuleCard>> answer) {
        StringBuilder text = new StringBuilder(answer.isEmpty() ? Prose.wrap(Words.noRules, PROSE_COLUMNS) : "");
        List<StyleRange> styles = new ArrayList<>();
        for (RuleCard card : answer.orElse(List.of())) {
            String title = card.fits() ? "✓ " + NLS.bind(Words.ruleFits, card.name()) : card.name();
            styles.add(line(text, title, card.fits() ? Palette.GREEN : Palette.BLUE, SWT.BOLD));
            text.append(card.figure().stripTrailing()).append('\n');
            if (!card.hint().isEmpty()) {
                styles.add(line(text, Prose.wrap(card.hint(), PROSE_COLUMNS), Palette.GREY, SWT.NORMAL));
            }
            if (!card.whyNot().isEmpty()) {
                styles.add(line(text, Prose.wrap("✗ " + card.whyNot(), PROSE_COLUMNS), Palette.AMBER, SWT.NORMAL));
            }
            text.append('\n');
        }
        // The same rules stay where the reader has scrolled them.
        if (!page.getText().contentEquals(text)) {
            page.setText(text.toString());
        }
        page.setStyleRanges(styles.toArray(StyleRange[]::new));
    }

    private StyleRange line(StringBuilder text, String words, Palette colour, int weight) {
        StyleRange style = new StyleRange(text.length(), words.length(), colour.on(page), null, weight);
        text.append(words).append('\n');
        return style;
    }

    @Override
    public void setFocus() {
        page.setFocus();
    }
}
