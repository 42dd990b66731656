/** What LaTeX and Typst share: from what a document prints, to plain text and drawn trees. */
package org.small.lang.answer.layout.markup;
