/**
 * Reasoning about arbitrary values: what assumptions say, splitting into cases, and finding particular examples. It all
 * only proposes, and the kernel makes the theorems.
 */
package org.small.lang.logic.reason;
