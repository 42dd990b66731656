/** Reads LaTeX: from text to tokens, to tokens without the author's macros, to what those print. It runs nothing. */
package org.small.lang.answer.layout.latex;
