/**
 * The only code that says "valid". It works out terms under assumptions, and makes a
 * {@link org.small.lang.logic.kernel.Theorem} from a rule, values for its variables, and theorems for its premises.
 * It knows no language, and does no search.
 *
 * <p>A question about terms is answered with a term: tt, ff, a hole if a part was missing, or else the
 * formula about arbitrary values on which the answer depends. Only tt ever counts as yes.
 */
package org.small.lang.logic.kernel;
