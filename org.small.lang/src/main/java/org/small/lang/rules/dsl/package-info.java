/** The Xtext language of .rules files: its grammar, and the module and setup that bind its services. */
package org.small.lang.rules.dsl;
