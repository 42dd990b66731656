package org.small.lang.ui.files;

import java.util.List;
import org.small.lang.ide.Problem;
import org.small.lang.model.text.Source;

/** Shows a file's problems in its editors. */
public sealed interface ProblemMarks permits Markers, Annotations {

    /** In the place of those shown before. */
    void show(Source source, List<Problem> problems);

    default void clear() {
        show(new Source("", ""), List.of());
    }
}
