/** Turns a handed-in file of any format into text. {@link org.small.lang.answer.document.Documents} is the way in. */
package org.small.lang.answer.document;
