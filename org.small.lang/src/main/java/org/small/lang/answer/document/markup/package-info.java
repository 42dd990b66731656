/** A reader for each format that says what its parts are: Word, OpenDocument, RTF, HTML, Markdown and notebooks. */
package org.small.lang.answer.document.markup;
