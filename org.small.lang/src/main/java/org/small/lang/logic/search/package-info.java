/** Finds derivations by running the rules. Whatever it finds, the kernel has made. */
package org.small.lang.logic.search;
