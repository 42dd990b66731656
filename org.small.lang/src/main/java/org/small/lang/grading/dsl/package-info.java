/** The Xtext language of .sheet files: its grammar, and the module and setup that bind its services. */
package org.small.lang.grading.dsl;
