/** Reasoning about arbitrary values: what assumptions say, splitting into cases, and finding particular examples. */
package org.small.lang.logic.reason;
