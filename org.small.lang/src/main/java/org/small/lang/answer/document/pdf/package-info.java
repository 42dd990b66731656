/**
 * Rebuilds the lines and the trees of a PDF from the places of its glyphs and rules. Lengths are in points, or in ems
 * of the font where a constant says so, and y grows downwards.
 */
package org.small.lang.answer.document.pdf;
