/** Reads trees that are drawn with bars in plain text. */
package org.small.lang.answer.layout.bars;
