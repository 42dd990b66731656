package org.small.lang.ui.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension;
import org.eclipse.jface.text.ITextHoverExtension2;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.small.lang.ide.Problem;
import org.small.lang.ui.Prose;
import org.small.lang.ui.SmallPlugin;
import org.small.lang.ui.files.Background;
import org.small.lang.ui.files.Checked;

/** The notes of the problems under the mouse, and what is known of the word there. Eclipse adds the messages. */
public final class Hovers implements ITextHover, ITextHoverExtension, ITextHoverExtension2 {
    private static final int PROSE_COLUMNS = 80;

    @Override
    public IRegion getHoverRegion(ITextViewer viewer, int offset) {
        // Eclipse asks on the UI thread, where the word's extent is not known.
        return new Region(offset, 0);
    }

    @Override
    public String getHoverInfo2(ITextViewer viewer, IRegion region) {
        return SmallPlugin.files()
                .of(viewer.getDocument())
                .flatMap(file -> Background.await(file.ask(checked -> words(checked, region.getOffset()))))
                .filter(words -> !words.isEmpty())
                .orElse(null);
    }

    @Override
    @SuppressWarnings("deprecation") // The interface still demands it.
    public String getHoverInfo(ITextViewer viewer, IRegion region) {
        return getHoverInfo2(viewer, region);
    }

    @Override
    public IInformationControlCreator getHoverControlCreator() {
        return new FixedWidthPopup();
    }

    private static String words(Checked checked, int offset) {
        List<String> paragraphs = new ArrayList<>();
        for (Problem problem : checked.problemsAt(offset)) {
            // Eclipse's half of the hover lists the fixes, and will ask for them on the UI thread.
            checked.fixes(problem);
            paragraphs.add(String.join("\n", problem.notes()));
        }
        checked.analysis().hover(offset).ifPresent(hover -> {
            paragraphs.add(hover.figure());
            paragraphs.add(Prose.wrap(hover.prose(), PROSE_COLUMNS));
        });
        return paragraphs.stream()
                .filter(paragraph -> !paragraph.isBlank())
                .map(String::stripTrailing)
                .collect(Collectors.joining("\n\n"));
    }
}
