/** The bounds on input and on work. They count steps, never time, so that verdicts are repeatable. */
package org.small.lang.model.limit;
