package org.small.lang.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

/** Sentences are broken at spaces alone. */
class ProseTest {

    @Test
    void breaksAtTheLastSpaceThatFits() {
        assertEquals("one two\nthree\nfour", Prose.wrap("one two three four", 7));
    }

    @Test
    void keepsShortLinesAndLongWords() {
        assertEquals("a b\nunbreakable\nc d", Prose.wrap("a b\nunbreakable c d", 5));
    }
}
