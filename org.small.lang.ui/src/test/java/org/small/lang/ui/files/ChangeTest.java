package org.small.lang.ui.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.jface.text.Document;
import org.eclipse.jface.text.IDocument;
import org.junit.jupiter.api.Test;
import org.small.lang.model.text.Edit;
import org.small.lang.model.text.Span;

/** Edits reach a document whole, or not at all. */
class ChangeTest {

    @Test
    void takesTheDocumentsLineEndsAndKnowsWhereAnEditEnds() {
        IDocument document = new Document("a\r\nb c");
        Edit main = new Edit(new Span(3, 4), "x\ny");
        Change change = new Change(
                document.get(), List.of(main, new Edit(new Span(6, 6), "!"), new Edit(new Span(0, 1), "\n")));
        assertTrue(change.applyTo(document));
        assertEquals("\r\n\r\nx\r\ny c!", document.get());
        assertEquals(document.get().indexOf(" c"), change.endOf(main, document));
    }

    @Test
    void editsAtOneOffsetKeepTheirOrder() {
        IDocument document = new Document("ab");
        List<Edit> edits =
                List.of(new Edit(new Span(1, 1), "1"), new Edit(new Span(1, 1), "2"), new Edit(new Span(1, 2), "3"));
        assertTrue(new Change("ab", edits).applyTo(document));
        assertEquals(Edit.apply(edits, "ab"), document.get());
    }

    @Test
    void leavesAnotherTextAlone() {
        IDocument document = new Document("new");
        assertFalse(new Change("old", List.of(new Edit(new Span(0, 1), "x"))).applyTo(document));
        assertEquals("new", document.get());
    }
}
