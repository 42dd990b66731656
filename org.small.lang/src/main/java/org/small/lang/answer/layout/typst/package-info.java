/** Reads Typst: its markup and mathematics, curryst's trees, and as much of its code as plain definitions need. */
package org.small.lang.answer.layout.typst;
