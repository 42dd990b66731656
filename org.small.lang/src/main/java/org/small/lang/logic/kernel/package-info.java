/**
 * The only code that says "valid". A {@link org.small.lang.logic.kernel.Theorem} is a proposition under hypotheses,
 * and only the rules of this package make one. The package knows no language, and does no search: it checks what a
 * search or a split proposes.
 *
 * <p>A question about terms is answered with a term: tt, ff, a hole if a part was missing, or else the formula about
 * arbitrary values on which the answer depends. Only tt ever counts as yes.
 */
package org.small.lang.logic.kernel;
