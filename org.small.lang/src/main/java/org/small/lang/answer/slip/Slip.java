package org.small.lang.answer.slip;

import java.util.List;
import org.small.lang.model.text.Edit;
import org.small.lang.notation.message.Diagnostic;
import org.small.lang.notation.message.Message;

/**
 * A slip of typing, with the repair after which its step checks.
 *
 * @param edits one; or, for a word that is misspelt alike in several places, one for each
 * @param title the repair in words, for a menu
 * @param finding names the slip. It has the code of the first fault that the slip caused, so no verdict changes.
 * @param explained the faults that the repair removes, and that this one finding stands for
 * @param sure false if the text is as near to something else, as `tf` is to `tt` and to `ff`, and so may be a guess
 */
public record Slip(List<Edit> edits, Message title, Diagnostic finding, List<Diagnostic> explained, boolean sure) {}
