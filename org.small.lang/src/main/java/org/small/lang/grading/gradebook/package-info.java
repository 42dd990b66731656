/** Grades a class, and writes its marks for people and for each site. `ClassGrading` is the way in. */
package org.small.lang.grading.gradebook;
