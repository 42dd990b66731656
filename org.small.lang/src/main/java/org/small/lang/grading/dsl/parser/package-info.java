/** From the text of a sheet to its outline: the scanner, and the parser that Xtext generates. */
package org.small.lang.grading.dsl.parser;
