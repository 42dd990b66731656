/** Findings, and the one catalogue that words them. */
package org.small.lang.notation.message;
