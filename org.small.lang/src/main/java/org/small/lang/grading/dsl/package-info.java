/** The Xtext language of .sheet files: its grammar and its scanner. */
package org.small.lang.grading.dsl;
