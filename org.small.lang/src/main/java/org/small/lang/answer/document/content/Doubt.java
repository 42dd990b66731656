package org.small.lang.answer.document.content;

import java.util.Locale;
import org.small.lang.notation.message.Code;
import org.small.lang.notation.message.Message;

/** Why the text of a document may not be all that its author meant. */
public enum Doubt {
    PICTURE,
    /** An embedded file, a drawing, or a part of an equation that has no form in text. */
    OBJECT,
    /** A footnote, a comment, a page's header, hidden text, or the output of a notebook's cell. */
    ASIDE,
    LINK,
    /** Something was read by a guess: a table, a text box, a fraction, a superscript, a capital. */
    GUESS,
    /** The whole text was rebuilt from the places of its letters. */
    REBUILT;

    /** Whether a part of the document is missing from the text, and not only read by a guess. */
    public boolean leavesOut() {
        return this != GUESS && this != REBUILT;
    }

    public Message message() {
        return Code.PARTLY_READ.variant(name().toLowerCase(Locale.ROOT));
    }

    /** Whether an address may lead to an answer, as one of mail or within the document cannot. */
    public static boolean leadsAway(String address) {
        return !address.isEmpty() && !address.matches("(?is)(#|mailto:|tel:).*");
    }
}
