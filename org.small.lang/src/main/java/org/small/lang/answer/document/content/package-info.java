/** What a document holds, whatever its format, and how that is written as text. */
package org.small.lang.answer.document.content;
