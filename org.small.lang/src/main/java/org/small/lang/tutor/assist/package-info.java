/** Finds derivations and next steps, and writes them as the notes do. */
package org.small.lang.tutor.assist;
