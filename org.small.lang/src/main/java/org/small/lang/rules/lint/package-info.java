/** Finds what is wrong with a language that loads. */
package org.small.lang.rules.lint;
