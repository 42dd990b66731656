/** The derivations of a file, as the checker has read them: what pictures, hints and marks are made from. */
package org.small.lang.answer.step;
