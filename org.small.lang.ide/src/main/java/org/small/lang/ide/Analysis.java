package org.small.lang.ide;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.small.lang.model.text.Edit;
import org.small.lang.model.text.Source;
import org.small.lang.model.text.Span;

/**
 * What an editor can ask about one version of one file. Offsets count UTF-16 units of its text, and all words are
 * plain text. No method throws, and any thread may call them, but each may take as long as a check.
 */
public interface Analysis {

    Source source();

    /** The findings of `check` or `lint`. */
    List<Problem> problems();

    /** Whether a change to that other file may change what this one means. */
    boolean dependsOn(Path file);

    /** The best comes first. */
    List<Completion> completions(int offset);

    Optional<Hover> hover(int offset);

    /** The fixes for the problems that touch the span. None adds an error. */
    List<Fix> fixes(Span span);

    Optional<Link> definition(int offset);

    /** Each place in this file that leads to the same definition as the link, which may come from another file. */
    List<Span> references(Link definition);

    /** Each place where the label at the offset is written; none if there is no label. */
    List<Span> occurrences(int offset);

    Renaming rename(int offset, String newName);

    List<OutlineEntry> outline();

    /** Stretches of several lines, which nest or lie apart. */
    List<Span> folds();

    /** In the order of the text. None overlaps another, or holds a line end. */
    List<Highlight> highlights();

    /** Changes of white space and of the bars of rules, in the order of the text. */
    List<Edit> format();

    /** The rules of the language in force at the offset, with those that fit the step there first. */
    List<RuleCard> rules(int offset);

    Optional<Drawing> drawing(int offset);
}
