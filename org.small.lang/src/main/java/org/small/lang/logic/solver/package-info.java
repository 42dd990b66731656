/** Arithmetic on arbitrary numbers, for what the kernel's own bounds leave open. It is trusted beside the kernel. */
package org.small.lang.logic.solver;
