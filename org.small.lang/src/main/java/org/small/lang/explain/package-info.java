/** Puts terms, rules and failures into words. */
package org.small.lang.explain;
