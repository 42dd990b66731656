/** Grades a class, and writes its marks for people and for each site. */
package org.small.lang.grading.gradebook;
