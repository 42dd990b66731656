/** Tells the words of a sentence from its mathematics, by the catalogues and the language's own grammar. */
package org.small.lang.answer.layout.words;
