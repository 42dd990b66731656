/** From the text of a rule file to its outline: the scanner, and the parser that Xtext generates. */
package org.small.lang.rules.dsl.parser;
