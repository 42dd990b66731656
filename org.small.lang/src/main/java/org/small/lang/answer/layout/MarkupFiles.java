package org.small.lang.answer.layout;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.small.lang.answer.layout.latex.Latex;
import org.small.lang.answer.layout.markup.Typeset;
import org.small.lang.answer.layout.typst.Typst;
import org.small.lang.model.limit.DeepStack;
import org.small.lang.model.limit.LimitExceeded;
import org.small.lang.model.limit.Limits;
import org.small.lang.model.limit.Work;
import org.small.lang.model.text.Neighbours;
import org.small.lang.model.text.Source;
import org.small.lang.notation.source.Document;

/** Tells files of LaTeX and Typst from others, and those that stand on their own from the parts of a document. */
public final class MarkupFiles {
    private static final Pattern DOCUMENT = Pattern.compile("(?is).*\\.(?:tex|typ)");
    private static final Pattern PACKAGE = Pattern.compile("(?is).*\\.(?:sty|cls)");

    private MarkupFiles() {}

    public static boolean isDocument(String name) {
        return DOCUMENT.matcher(name).matches();
    }

    public static boolean isPackage(String name) {
        return PACKAGE.matcher(name).matches();
    }

    static Optional<Typeset> typeset(Document document) {
        return Typst.typeset(document).or(() -> Latex.typeset(document));
    }

    /** The paths, from its folder, of the files that this one includes or imports. None, if it passes a limit. */
    public static Set<String> partsOf(Source source, Limits limits) {
        Set<String> parts = new HashSet<>();
        Neighbours noting = path -> {
            Optional<Source> found = source.neighbour(path);
            found.filter(it -> !it.text().equals(source.text())).ifPresent(it -> parts.add(path));
            return found;
        };
        try {
            DeepStack.call(
                    () -> typeset(Document.of(new Source(source.name(), source.text(), noting), Work.counted(limits))));
            return parts;
        } catch (LimitExceeded reportedWhenChecked) {
            return Set.of();
        }
    }
}
