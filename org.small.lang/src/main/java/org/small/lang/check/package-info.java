/** Checks the derivations of a file, and says what is wrong with those that the kernel refuses. */
package org.small.lang.check;
