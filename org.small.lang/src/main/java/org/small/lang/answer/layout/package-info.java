/** Cuts an answer's text into the tree of what was written, with the language's own symbols. */
package org.small.lang.answer.layout;
