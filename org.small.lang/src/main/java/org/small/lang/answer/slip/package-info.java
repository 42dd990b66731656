/** Slips of the fingers: small edits near a fault are tried, and the one after which the step checks is reported. */
package org.small.lang.answer.slip;
