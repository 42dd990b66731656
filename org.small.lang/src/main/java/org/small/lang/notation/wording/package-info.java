/** Puts terms, rules and failures into words. */
package org.small.lang.notation.wording;
