/** The Xtext language of .deriv files: its grammar, and the module and setup that bind its services. */
package org.small.lang.answer.dsl;
