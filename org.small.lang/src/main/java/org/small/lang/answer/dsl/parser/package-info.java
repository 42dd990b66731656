/** Feeds the Xtext parser of .deriv files. */
package org.small.lang.answer.dsl.parser;
