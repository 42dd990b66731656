package org.small.lang.ide;

import java.util.List;
import org.small.lang.model.text.Edit;

/**
 * One proposal. It already suits what has been typed, so an editor need not filter it.
 *
 * @param edit the change on the cursor's line, whose span holds the cursor
 * @param others changes elsewhere, with offsets in the unchanged text too
 * @param documentation to be shown in a fixed-width font
 */
public record Completion(Kind kind, String label, String detail, String documentation, Edit edit, List<Edit> others) {

    /** What is proposed. */
    public enum Kind {
        RULE,
        LABEL,
        NAME,
        SYMBOL,
        KEYWORD,
        LANGUAGE
    }
}
