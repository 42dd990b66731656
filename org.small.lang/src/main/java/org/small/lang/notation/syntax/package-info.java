/** The term parser, which a language's vocabulary drives, and the printer that is its inverse. */
package org.small.lang.notation.syntax;
