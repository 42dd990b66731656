/** The Xtext language of .rules files: its grammar and its scanner. */
package org.small.lang.rules.dsl;
