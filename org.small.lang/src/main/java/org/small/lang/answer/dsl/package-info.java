/** The Xtext language of .deriv files: its grammar and its scanner. */
package org.small.lang.answer.dsl;
